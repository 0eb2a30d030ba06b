package org.brinecast.models.internal.series;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.brinecast.engine.Series;

/** Several series, each from its own time until the next one's. The first also holds before its time. */
public final class Spliced implements Series {
    private final long[] starts;
    private final Series[] parts;

    private Spliced(long[] starts, List<Series> parts) {
        if (starts.length != parts.size()
                || parts.isEmpty()
                || IntStream.range(1, starts.length).anyMatch(i -> starts[i] < starts[i - 1])) {
            throw new IllegalArgumentException("Each series needs one time, and the times must rise");
        }
        this.starts = starts.clone();
        this.parts = parts.toArray(Series[]::new);
    }

    /** The times are in seconds. */
    public static Series of(long[] starts, List<Series> parts) {
        return new Spliced(starts, parts);
    }

    @Override
    public double mean(long from, long to) {
        int part = partAt(from);
        double sum = 0;
        long time = from;
        for (; part + 1 < parts.length && starts[part + 1] < to; part++) {
            long until = starts[part + 1];
            sum += until > time ? parts[part].mean(time, until) * (double) (until - time) : 0;
            time = until;
        }
        double last = parts[part].mean(time, to);
        return time == from ? last : (sum + last * (double) (to - time)) / (double) (to - from);
    }

    @Override
    public void means(long origin, int step, double[] means, int first, int end) {
        for (int i = first; i < end; ) {
            long from = origin + (long) i * step;
            int part = partAt(from);
            int next = part + 1 < parts.length ? Stepwise.endingBy(starts[part + 1], origin, step, end) : end;
            if (next > i) {
                parts[part].means(origin, step, means, i, next);
                i = next;
            } else {
                means[i++] = mean(from, from + step);
            }
        }
    }

    private int partAt(long time) {
        int found = Arrays.binarySearch(starts, time);
        return found >= 0 ? found : Math.max(-found - 2, 0);
    }
}
