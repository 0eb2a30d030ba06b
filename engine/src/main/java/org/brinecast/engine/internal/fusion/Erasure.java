package org.brinecast.engine.internal.fusion;

import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.Type;

/** Fused code may not name the classes of other packages, which are private to them. To it, each is an Object. */
final class Erasure {
    static final Type OBJECT = Type.getType(Object.class);

    private Erasure() {}

    static Type of(Type type) {
        return switch (type.getSort()) {
            case Type.OBJECT -> OBJECT;
            case Type.ARRAY ->
                Type.getType("[".repeat(type.getDimensions())
                        + of(type.getElementType()).getDescriptor());
            case Type.METHOD ->
                Type.getMethodType(
                        of(type.getReturnType()),
                        Stream.of(type.getArgumentTypes()).map(Erasure::of).toArray(Type[]::new));
            default -> type;
        };
    }

    /** Of a method, with its receiver first. */
    static List<Type> parameters(boolean isStatic, String descriptor) {
        return Stream.concat(
                        isStatic ? Stream.empty() : Stream.of(OBJECT),
                        Stream.of(Type.getArgumentTypes(descriptor)).map(Erasure::of))
                .toList();
    }

    static Type of(Class<?> type) {
        return of(Type.getType(type));
    }
}
