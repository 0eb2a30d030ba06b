package org.brinecast.engine;

/** A quantity that is known in advance for all times of a run. Immutable, so that runs can share it. */
@FunctionalInterface
public non-sealed interface Series extends Signal {
    /** The mean in SI units over {@code from ≤ t < to}, in the times of {@link Step}. Allocates nothing. */
    double mean(long from, long to);
}
