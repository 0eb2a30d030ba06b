package org.brinecast.scenarios.internal.expression;

import java.util.Locale;

/** The functions that make one figure of a signal's course over whole reporting years. */
public enum Aggregate {
    TOTAL(0),
    MEAN(0),
    LOWEST(Double.POSITIVE_INFINITY),
    HIGHEST(Double.NEGATIVE_INFINITY);

    /** What is gathered before the first step. */
    public final double empty;

    Aggregate(double empty) {
        this.empty = empty;
    }

    public String spelling() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Takes in a value that held for this many seconds, or with 1 s what another year has gathered. */
    public double gather(double soFar, double value, double seconds) {
        return this == LOWEST
                ? Math.min(soFar, value)
                : this == HIGHEST ? Math.max(soFar, value) : soFar + value * seconds;
    }
}
