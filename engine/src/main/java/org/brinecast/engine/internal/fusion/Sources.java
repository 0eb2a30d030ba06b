package org.brinecast.engine.internal.fusion;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Reads the bytecode of the program's own classes. */
public final class Sources {
    private static final Map<Class<?>, byte[]> GENERATED = Collections.synchronizedMap(new WeakHashMap<>());

    private record Signature(Class<?> type, String name, String descriptor) {}

    private final Map<Class<?>, ClassNode> classes = new HashMap<>();
    private final Map<Signature, Optional<Source>> methods = new HashMap<>();
    private final Map<MethodNode, Source> analysed = new HashMap<>();

    Sources() {}

    /** Keeps the bytecode of a class that has no file. */
    public static void remember(Class<?> generated, byte[] bytecode) {
        GENERATED.put(generated, bytecode);
    }

    static boolean isOurs(Class<?> type) {
        return !type.isArray()
                && type.getName().startsWith("org.brinecast.")
                && Sources.class.getClassLoader().equals(type.getClassLoader());
    }

    static boolean isLambda(Class<?> type) {
        return type.isHidden() && !GENERATED.containsKey(type) && isOurs(type);
    }

    /** Whether the method that a call names is {@link Unfused}, and so are all that override it. */
    boolean isUnfused(Class<?> owner, MethodInsnNode call) {
        return isOurs(owner)
                && classes.computeIfAbsent(owner, Sources::parse).methods.stream()
                        .anyMatch(method -> method.name.equals(call.name)
                                && method.desc.equals(call.desc)
                                && Source.isUnfused(method));
    }

    static Class<?> load(String internalName) {
        try {
            return Class.forName(internalName.replace('/', '.'), false, Sources.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new UnfusibleException(internalName + " was not found");
        }
    }

    /** An instance field of one of our classes, or one that it inherits. */
    static Field field(Class<?> type, String name) {
        try {
            Field field = type.getDeclaredField(name);
            field.setAccessible(true);
            return field;
        } catch (NoSuchFieldException e) {
            if (!isOurs(type.getSuperclass())) {
                throw new UnfusibleException("there is no field " + name);
            }
            return field(type.getSuperclass(), name);
        }
    }

    /** The method that a class declares or inherits, or null if that is not ours. */
    @Nullable
    Source method(Class<?> type, String name, String descriptor) {
        return methods.computeIfAbsent(new Signature(type, name, descriptor), this::resolve)
                .orElse(null);
    }

    private Optional<Source> resolve(Signature signature) {
        Deque<Class<?>> interfaces = new ArrayDeque<>();
        Class<?> level = signature.type();
        if (isLambda(level)) {
            return Optional.empty();
        }
        for (; level != null && isOurs(level); level = level.getSuperclass()) {
            Optional<Source> declared = declared(level, signature);
            if (declared.isPresent()) {
                return declared;
            }
            interfaces.addAll(List.of(level.getInterfaces()));
        }
        // A default method counts only if no class declares one, and no interface overrides it.
        Optional<Source> found = Optional.empty();
        while ((level == null || level == Object.class || level == Record.class) && !interfaces.isEmpty()) {
            Class<?> next = interfaces.pop();
            if (isOurs(next)) {
                if (found.isEmpty() || found.get().owner.isAssignableFrom(next)) {
                    Optional<Source> declared = declared(next, signature);
                    found = declared.isPresent() ? declared : found;
                }
                interfaces.addAll(List.of(next.getInterfaces()));
            }
        }
        return found;
    }

    private Optional<Source> declared(Class<?> type, Signature signature) {
        ClassNode node = classes.computeIfAbsent(type, Sources::parse);
        return node.methods.stream()
                .filter(method -> method.name.equals(signature.name())
                        && method.desc.equals(signature.descriptor())
                        && (method.access & Opcodes.ACC_ABSTRACT) == 0)
                .findFirst()
                .map(method -> analysed.computeIfAbsent(method, key -> new Source(type, node.name, method)));
    }

    private static ClassNode parse(Class<?> type) {
        byte[] bytecode = GENERATED.get(type);
        if (bytecode == null) {
            try (InputStream in = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
                if (in == null) {
                    throw new UnfusibleException(type.getName() + " has no class file");
                }
                bytecode = in.readAllBytes();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        ClassNode node = new ClassNode();
        new ClassReader(bytecode).accept(node, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
        return node;
    }
}
