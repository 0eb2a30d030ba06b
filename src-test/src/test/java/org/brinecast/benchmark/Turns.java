package org.brinecast.benchmark;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;

/** The seconds of two jobs that took turns, since a shared machine's speed drifts. */
record Turns(double first, double second) {
    private static final int ROUNDS = 5;

    /** The round with the median ratio. Each job returns its own seconds. */
    static Turns of(Callable<Double> first, Callable<Double> second) throws Exception {
        return of(ROUNDS, first, second);
    }

    static Turns of(int count, Callable<Double> first, Callable<Double> second) throws Exception {
        List<Turns> rounds = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            rounds.add(new Turns(first.call(), second.call()));
        }
        rounds.sort(Comparator.comparingDouble(Turns::ratio));
        return rounds.get(count / 2);
    }

    /** Times two jobs in this JVM, after one round to warm it. */
    static Turns warm(Callable<?> first, Callable<?> second) throws Exception {
        first.call();
        second.call();
        return of(() -> Timing.median(1, first), () -> Timing.median(1, second));
    }

    double ratio() {
        return first / second;
    }
}
