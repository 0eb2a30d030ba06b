package org.brinecast.models.internal.weather;

import java.util.Random;

/** The numbers that {@link Random}'s specification gives for a seed, without its atomic updates and locks. For one thread. */
final class UnsharedRandom extends Random {
    private static final long serialVersionUID = 1;

    private static final long MULTIPLIER = 0x5DEECE66DL;
    private static final long INCREMENT = 11;
    private static final int BITS = 48;

    private long state;
    private double spareGaussian = Double.NaN;

    UnsharedRandom(long seed) {
        super(seed);
        state = seed ^ MULTIPLIER;
    }

    @Override
    protected int next(int bits) {
        state = (state * MULTIPLIER + INCREMENT) & ((1L << BITS) - 1);
        return (int) (state >>> (BITS - bits));
    }

    /** Marsaglia's polar method, which gives two at a time. */
    @Override
    @SuppressWarnings("UnsynchronizedOverridesSynchronized")
    public double nextGaussian() {
        double spare = spareGaussian;
        spareGaussian = Double.NaN;
        while (Double.isNaN(spare)) {
            double x = 2 * nextDouble() - 1;
            double y = 2 * nextDouble() - 1;
            double squared = x * x + y * y;
            if (squared < 1 && squared > 0) {
                double stretch = StrictMath.sqrt(-2 * StrictMath.log(squared) / squared);
                spareGaussian = y * stretch;
                return x * stretch;
            }
        }
        return spare;
    }
}
