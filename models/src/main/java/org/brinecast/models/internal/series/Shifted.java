package org.brinecast.models.internal.series;

import org.brinecast.engine.Series;

/** A series with an offset added, and a trend for each second since a time. */
public record Shifted(Series source, double offset, double trend, long since) implements Series {
    @Override
    public double mean(long from, long to) {
        return shifted(source.mean(from, to), from, to - from);
    }

    @Override
    public void means(long origin, int step, double[] means, int first, int end) {
        source.means(origin, step, means, first, end);
        for (int i = first; i < end; i++) {
            means[i] = shifted(means[i], origin + (long) i * step, step);
        }
    }

    private double shifted(double mean, long from, long seconds) {
        return mean + offset + trend * ((double) (from - since) + (double) seconds / 2);
    }
}
