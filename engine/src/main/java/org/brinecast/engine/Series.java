package org.brinecast.engine;

/** A quantity that is known in advance for all times of a run. Immutable, so that runs can share it. */
@FunctionalInterface
public non-sealed interface Series extends Signal {
    /** The mean in SI units over {@code from ≤ t < to}, in the times of {@link Step}. Allocates nothing. */
    double mean(long from, long to);

    /**
     * Sets {@code means[i]}, for {@code first ≤ i < end}, to exactly the {@link #mean} over the step that starts at {@code
     * origin + i × step}. Override it if many steps at once cost far less than one by one. The engine then reads the
     * series ahead, in blocks.
     */
    default void means(long origin, int step, double[] means, int first, int end) {
        for (int i = first; i < end; i++) {
            long from = origin + (long) i * step;
            means[i] = mean(from, from + step);
        }
    }

    /** The same value, in SI units, at all times. */
    static Series constant(double value) {
        return new Steady(value);
    }
}
