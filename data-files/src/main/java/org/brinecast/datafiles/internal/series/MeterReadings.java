package org.brinecast.datafiles.internal.series;

import java.util.Arrays;
import java.util.List;
import org.brinecast.datafiles.internal.keys.FileKeys;

/** Readings that count up. */
final class MeterReadings {
    private static final int LEAST_RISES = 24;

    private MeterReadings() {}

    /** Whether the values rise many times, and hardly ever fall. */
    static boolean countsUp(double[] values) {
        int rises = 0;
        int falls = 0;
        double last = Double.NaN;
        for (double value : values) {
            rises += value > last ? 1 : 0;
            falls += value < last ? 1 : 0;
            last = Double.isNaN(value) ? last : value;
        }
        return rises >= Math.min(LEAST_RISES, Math.max(10, values.length - 2)) && 200L * falls <= rises;
    }

    /**
     * The rate in each span, or NaN where it is unknown: beyond the readings, and where the meter was set back. What
     * was counted between two readings is spread evenly, so none is lost.
     *
     * @param readings one for each span, at its stamped end, and NaN where there is none
     * @param unread is given the stretches that were spread over more than one span
     */
    static double[] rates(Spans spans, double[] readings, FileKeys.Stamp stamp, List<Spans.Gap> unread) {
        int shift = stamp == FileKeys.Stamp.END ? 1 : 0;
        double[] rates = new double[spans.count()];
        Arrays.fill(rates, Double.NaN);
        int last = -1;
        for (int span = 0; span < rates.length; span++) {
            if (Double.isNaN(readings[span])) {
                continue;
            }
            if (last >= 0 && readings[span] >= readings[last]) {
                long seconds = spans.edge(span + shift) - spans.edge(last + shift);
                Arrays.fill(
                        rates,
                        last + shift,
                        span + shift,
                        (readings[span] - readings[last]) / (double) Math.max(seconds, 1));
                if (span > last + 1) {
                    unread.add(new Spans.Gap(spans.edge(last + 1), spans.edge(span), spans.row(last + 1)));
                }
            }
            last = span;
        }
        return rates;
    }
}
