package org.brinecast.engine.internal;

import java.util.Arrays;

/** A constant, where a series is needed. */
public record Steady(double value) implements Tabular {
    @Override
    public double mean(long from, long to) {
        return value;
    }

    @Override
    public void means(long origin, int step, double[] means, int first, int end) {
        Arrays.fill(means, first, end, value);
    }
}
