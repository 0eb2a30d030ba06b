package org.brinecast.engine;

import java.util.Arrays;

/** A constant, where a series is needed. */
record Steady(double value) implements Series {
    @Override
    public double mean(long from, long to) {
        return value;
    }

    @Override
    public void means(long origin, int step, double[] means, int first, int end) {
        Arrays.fill(means, first, end, value);
    }
}
