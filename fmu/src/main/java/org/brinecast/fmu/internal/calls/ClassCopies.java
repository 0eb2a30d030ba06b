package org.brinecast.fmu.internal.calls;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * Objects that are each of their own hidden copy of one class. They are used again, because JNA never lets go of a class
 * that it has once registered.
 */
final class ClassCopies {
    private final byte[] bytecode;
    private final Queue<Object> idle = new ConcurrentLinkedQueue<>();

    ClassCopies(Class<?> template) {
        try (InputStream file =
                template.getResourceAsStream("/" + template.getName().replace('.', '/') + ".class")) {
            bytecode = Objects.requireNonNull(file).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Object take() {
        Object copy = idle.poll();
        if (copy != null) {
            return copy;
        }
        try {
            return MethodHandles.lookup()
                    .defineHiddenClass(bytecode, true)
                    .lookupClass()
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Cannot copy a class for native calls", e);
        }
    }

    void giveBack(Object copy) {
        idle.add(copy);
    }
}
