package org.brinecast.engine.internal.fusion;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/**
 * A field, an element or the length of a numbered object. It is the same place in all plants of one structure.
 *
 * @param field null for an array
 */
record Place(int owner, @Nullable Field field, int index) {
    private static final int LENGTH = -1;
    private static final int WIDENED = -2;

    static Place length(Node array) {
        return new Place(array.number, null, LENGTH);
    }

    /** The same field, read as a double. */
    Place widened() {
        return new Place(owner, field, WIDENED);
    }

    boolean existsIn(Object object) {
        return field != null || index < Array.getLength(object);
    }

    @Nullable
    Object read(Object object) {
        try {
            return field != null
                    ? field.get(object)
                    : index == LENGTH ? Array.getLength(object) : Array.get(object, index);
        } catch (IllegalAccessException e) {
            throw new LinkageError(field + " cannot be read", e);
        }
    }

    /** Doubles are most of what is copied, and are not boxed on the way. */
    void copyTo(Field cell, Object fused, Object object) throws IllegalAccessException {
        if (cell.getType() == double.class) {
            cell.setDouble(fused, field != null ? field.getDouble(object) : ((double[]) object)[index]);
        } else {
            cell.set(fused, read(object));
        }
    }

    void copyFrom(Field cell, Object fused, Object object) throws IllegalAccessException {
        if (field == null && object instanceof double[] numbers) {
            numbers[index] = cell.getDouble(fused);
        } else if (field == null) {
            Array.set(object, index, cell.get(fused));
        } else if (cell.getType() == double.class) {
            field.setDouble(object, cell.getDouble(fused));
        } else {
            field.set(object, cell.get(fused));
        }
    }
}
