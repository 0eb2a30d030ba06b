package org.brinecast.engine.internal;

import org.brinecast.engine.Series;

/** A series that gives many steps at once for far less than one by one. The engine draws it ahead, in blocks. */
public interface Tabular extends Series {
    /**
     * Sets {@code means[i]}, for {@code first ≤ i < end}, to exactly the {@link #mean} over the step that starts at
     * {@code origin + i × step}.
     */
    void means(long origin, int step, double[] means, int first, int end);

    /** The same for any series. */
    static void means(Series series, long origin, int step, double[] means, int first, int end) {
        if (series instanceof Tabular tabular) {
            tabular.means(origin, step, means, first, end);
        } else {
            for (int i = first; i < end; i++) {
                long from = origin + (long) i * step;
                means[i] = series.mean(from, from + step);
            }
        }
    }

    /** Where the steps that end by {@code time} stop, but at {@code end} at most. */
    static int endingBy(long time, long origin, int step, int end) {
        return time >= origin + (long) end * step ? end : (int) ((time - origin) / step);
    }
}
