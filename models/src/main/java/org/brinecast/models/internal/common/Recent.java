package org.brinecast.models.internal.common;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Remembers a costly function's values for the keys that were last asked for, as long as memory is not short. Threads
 * that ask for one key wait for a single computation, and different keys are computed side by side.
 */
public final class Recent<K, V> {
    private final int capacity;
    private final Map<K, Slot> slots = new LinkedHashMap<>(16, 0.75f, true);

    public Recent(int capacity) {
        this.capacity = capacity;
    }

    public V get(K key, Function<K, V> function) {
        return slot(key).get(key, function);
    }

    private synchronized Slot slot(K key) {
        Slot slot = slots.computeIfAbsent(key, absent -> new Slot());
        if (slots.size() > capacity) {
            slots.remove(slots.keySet().iterator().next());
        }
        return slot;
    }

    private final class Slot {
        private @Nullable SoftReference<V> reference;

        synchronized V get(K key, Function<K, V> function) {
            V value = reference == null ? null : reference.get();
            if (value == null) {
                value = function.apply(key);
                reference = new SoftReference<>(value);
            }
            return value;
        }
    }
}
