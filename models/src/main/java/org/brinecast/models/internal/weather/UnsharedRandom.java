package org.brinecast.models.internal.weather;

import java.util.Random;

/** The numbers that {@link Random}'s specification gives for a seed, without the atomic update of each. For one thread. */
final class UnsharedRandom extends Random {
    private static final long serialVersionUID = 1;

    private static final long MULTIPLIER = 0x5DEECE66DL;
    private static final long INCREMENT = 11;
    private static final int BITS = 48;

    private long state;

    UnsharedRandom(long seed) {
        super(seed);
        state = seed ^ MULTIPLIER;
    }

    @Override
    protected int next(int bits) {
        state = (state * MULTIPLIER + INCREMENT) & ((1L << BITS) - 1);
        return (int) (state >>> (BITS - bits));
    }
}
