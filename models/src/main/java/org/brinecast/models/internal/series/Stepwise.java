package org.brinecast.models.internal.series;

import java.util.Arrays;
import org.brinecast.engine.Series;

/** A series that is constant between its changes. Its mean is the exact integral over the span, so energy is kept. */
abstract class Stepwise implements Series {

    abstract double valueAt(long time);

    /** A later time up to which the value at this time holds. */
    abstract long holdsUntil(long time);

    @Override
    public double mean(long from, long to) {
        double first = valueAt(from);
        // Summing departures from the first value returns a constant stretch without rounding.
        double departure = 0;
        long time = holdsUntil(from);
        while (time < to) {
            long until = Math.min(holdsUntil(time), to);
            departure += (valueAt(time) - first) * (double) (until - time);
            time = until;
        }
        return departure == 0 ? first : first + departure / (double) (to - from);
    }

    @Override
    public void means(long origin, int step, double[] means, int first, int end) {
        for (int i = first; i < end; ) {
            long from = origin + (long) i * step;
            int next = Math.max(i + 1, endingBy(holdsUntil(from), origin, step, end));
            Arrays.fill(means, i, next, mean(from, from + step));
            i = next;
        }
    }

    static double[] finiteCopy(double[] values) {
        if (values.length == 0) {
            throw new IllegalArgumentException("A series needs at least one value");
        }
        for (double value : values) {
            if (!Double.isFinite(value)) {
                throw new IllegalArgumentException("A series cannot hold the value " + value);
            }
        }
        return values.clone();
    }

    /** Where the steps that end by {@code time} stop, but at {@code end} at most. */
    static int endingBy(long time, long origin, int step, int end) {
        return time >= origin + (long) end * step ? end : (int) ((time - origin) / step);
    }
}
