package org.brinecast.models.internal.series;

import org.brinecast.engine.Series;
import org.brinecast.engine.internal.Tabular;

/** A series with an offset added, and a trend for each second since a time. */
public record Shifted(Series source, double offset, double trend, long since) implements Tabular {
    @Override
    public double mean(long from, long to) {
        return shifted(source.mean(from, to), from, to - from);
    }

    @Override
    public void means(long origin, int step, double[] means, int first, int end) {
        Tabular.means(source, origin, step, means, first, end);
        for (int i = first; i < end; i++) {
            means[i] = shifted(means[i], origin + (long) i * step, step);
        }
    }

    private double shifted(double mean, long from, long seconds) {
        return mean + offset + trend * ((double) (from - since) + (double) seconds / 2);
    }
}
