package org.brinecast.engine.internal.fusion;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All that code outside the fused class can get at, from the objects that it is handed. */
final class Reach {
    private static final ClassValue<List<Field>> REFERENCES = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            List<Field> references = new ArrayList<>();
            Class<?> level = type;
            for (; Sources.isOurs(level); level = level.getSuperclass()) {
                for (Field field : level.getDeclaredFields()) {
                    if (!field.getType().isPrimitive() && !Modifier.isStatic(field.getModifiers())) {
                        field.setAccessible(true);
                        references.add(field);
                    }
                }
            }
            if (!List.of(Object.class, Record.class, Enum.class).contains(level)) {
                throw unseen(type);
            }
            return references;
        }
    };

    private final Set<Object> reached = Collections.newSetFromMap(new IdentityHashMap<>());

    boolean contains(Object object) {
        return reached.contains(object);
    }

    /** @throws UnfusibleException at an object that may lead anywhere, such as a user's component */
    void add(@Nullable Object handedOut) {
        Deque<Object> waiting = new ArrayDeque<>();
        meet(handedOut, waiting);
        while (!waiting.isEmpty()) {
            for (Object next : contents(waiting.pop())) {
                meet(next, waiting);
            }
        }
    }

    private void meet(@Nullable Object object, Deque<Object> waiting) {
        if (object != null && reached.add(object)) {
            waiting.push(object);
        }
    }

    private static Collection<?> contents(Object object) {
        Class<?> type = object.getClass();
        if (object instanceof Object[] array) {
            return Arrays.asList(array);
        }
        if (type.isArray() || isPlainValue(object)) {
            return List.of();
        }
        if (Sources.isOurs(type)) {
            List<@Nullable Object> contents = new ArrayList<>();
            REFERENCES.get(type).forEach(field -> contents.add(new Place(0, field, 0).read(object)));
            return contents;
        }
        if (type.getPackageName().startsWith("java.util")) {
            if (object instanceof Collection<?> collection) {
                return Arrays.asList(collection.toArray());
            }
            if (object instanceof Map<?, ?> map) {
                return List.of(map.keySet().toArray(), map.values().toArray());
            }
            if (object instanceof Optional<?> optional) {
                return optional.stream().toList();
            }
        }
        throw unseen(type);
    }

    private static UnfusibleException unseen(Class<?> type) {
        return new UnfusibleException("what a " + type.getName() + " holds cannot be seen");
    }

    private static boolean isPlainValue(Object object) {
        return object instanceof String
                || object instanceof Boolean
                || (object instanceof Number
                        && object.getClass().getPackageName().equals("java.lang"))
                || object.getClass().getPackageName().equals("java.time");
    }
}
