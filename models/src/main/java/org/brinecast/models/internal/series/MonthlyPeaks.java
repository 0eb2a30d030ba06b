package org.brinecast.models.internal.series;

import java.util.Arrays;
import java.util.List;
import org.brinecast.engine.Series;
import org.brinecast.engine.parameter.ParameterException;

/**
 * Monthly loads with a peak each. The peak comes at the month's end, when the ground has borne the month's load, and
 * the rest of the month is lowered so that its energy stays as given.
 */
public final class MonthlyPeaks {
    private static final int DAY = Stepwise.DAY;

    private MonthlyPeaks() {}

    /** The brine goes on cooling through a peak of any length, so its extreme needs steps of an hour at most. */
    public static List<TimeDetail> details(long duration) {
        return List.of(TimeDetail.HOURLY, TimeDetail.ofSwitching(-duration, 0, 28L * DAY, 57L * DAY));
    }

    /**
     * The series over the months between these edges, in seconds.
     *
     * @param early ends the peaks a day before those of a series that is not, so that the two cannot cancel
     * @throws ParameterException with the month's index as its key
     */
    public static Series of(long[] edges, double[] means, double[] peaks, long duration, boolean early) {
        long[] from = new long[3 * means.length];
        double[] values = new double[from.length];
        long lead = early ? duration + DAY : 0;
        int count = 0;
        for (int month = 0; month < means.length; month++) {
            long length = edges[month + 1] - edges[month];
            double base =
                    (means[month] * (double) length - peaks[month] * (double) duration) / (double) (length - duration);
            if (length < 28 * DAY) {
                throw new ParameterException(
                        String.valueOf(month), "is shorter than a month: give peaks only with monthly values");
            }
            if (!(Math.abs(peaks[month]) >= 0.999 * Math.abs(means[month])) || peaks[month] * means[month] < 0) {
                throw new ParameterException(
                        String.valueOf(month), "has a peak below the month's mean power: check both, and their units");
            }
            if (base * peaks[month] < 0) {
                throw new ParameterException(
                        String.valueOf(month),
                        "has a peak that holds more energy than the whole month: check both, or shorten peak_duration");
            }
            from[count] = edges[month];
            values[count++] = base;
            from[count] = edges[month + 1] - lead - duration;
            values[count++] = peaks[month];
            if (early) {
                from[count] = edges[month + 1] - lead;
                values[count++] = base;
            }
        }
        return Changes.of(Arrays.copyOf(from, count), Arrays.copyOf(values, count));
    }
}
