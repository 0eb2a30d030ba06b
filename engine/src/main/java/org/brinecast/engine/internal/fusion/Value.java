package org.brinecast.engine.internal.fusion;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** What is known of a variable or an operand while its method is fused. Only {@link Dynamic} ones exist at run time. */
sealed interface Value permits Value.Dynamic, Value.KnownInt, Value.Null, Value.Unmade, Node {
    /** What it is at run time, or would be. */
    default Dynamic kind() {
        return Dynamic.REFERENCE;
    }

    /** Known only at run time. */
    enum Dynamic implements Value {
        // In the order of the JVM's typed instructions.
        INT,
        LONG,
        FLOAT,
        DOUBLE,
        REFERENCE;

        static Dynamic of(Type type) {
            return switch (type.getSort()) {
                case Type.LONG -> LONG;
                case Type.FLOAT -> FLOAT;
                case Type.DOUBLE -> DOUBLE;
                case Type.ARRAY, Type.OBJECT -> REFERENCE;
                default -> INT;
            };
        }

        /** The kind of a typed instruction, from its distance to the one for an int. */
        static Dynamic at(int distance) {
            return distance < values().length ? values()[distance] : INT;
        }

        Type type() {
            return switch (this) {
                case INT -> Type.INT_TYPE;
                case LONG -> Type.LONG_TYPE;
                case FLOAT -> Type.FLOAT_TYPE;
                case DOUBLE -> Type.DOUBLE_TYPE;
                case REFERENCE -> Erasure.OBJECT;
            };
        }

        @Override
        public Dynamic kind() {
            return this;
        }
    }

    /** One that was read from a source may differ between plants, until the code comes to rely on its value. */
    record KnownInt(int value, @Nullable Place source) implements Value {
        KnownInt(int value) {
            this(value, null);
        }

        @Override
        public Dynamic kind() {
            return Dynamic.INT;
        }
    }

    /** The null reference. */
    enum Null implements Value {
        NULL
    }

    /** A new object, before its constructor is called. */
    enum Unmade implements Value {
        UNMADE
    }
}
