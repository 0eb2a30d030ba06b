package org.brinecast.models.internal.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class RecentTest {
    @Test
    void forgetsTheKeyThatWasAskedForLongestAgo() {
        List<String> computed = new ArrayList<>();
        Recent<String, Boolean> recent = new Recent<>(2);
        List.of("a", "b", "a", "c", "a", "b").forEach(key -> recent.get(key, computed::add));
        assertThat(computed).containsExactly("a", "b", "c", "b");
    }

    @Test
    void aFailureIsNotRemembered() {
        AtomicInteger calls = new AtomicInteger();
        Recent<String, Integer> recent = new Recent<>(2);
        Function<String, Integer> failsOnce = key -> 1 / calls.getAndIncrement();
        assertThatThrownBy(() -> recent.get("a", failsOnce)).isInstanceOf(ArithmeticException.class);
        assertThat(recent.get("a", failsOnce)).isEqualTo(1);
    }

    @Test
    void threadsShareOneComputationAndDoNotHoldUpOtherKeys() throws Exception {
        AtomicInteger calls = new AtomicInteger();
        CompletableFuture<String> begun = new CompletableFuture<>();
        CompletableFuture<String> slow = new CompletableFuture<>();
        Recent<String, String> recent = new Recent<>(2);
        Function<String, String> compute = key -> {
            calls.incrementAndGet();
            begun.complete(key);
            return key.equals("slow") ? slow.join() : key;
        };
        ExecutorService threads = Executors.newCachedThreadPool();
        try {
            Future<String> first = threads.submit(() -> recent.get("slow", compute));
            Future<String> second = threads.submit(() -> recent.get("slow", compute));
            begun.join();
            assertThat(threads.submit(() -> recent.get("quick", compute)).get(1, TimeUnit.MINUTES))
                    .isEqualTo("quick");
            slow.complete("done");
            assertThat(List.of(first.get(), second.get())).containsOnly("done");
            assertThat(calls).hasValue(2);
        } finally {
            slow.complete("");
            threads.shutdown();
        }
    }
}
