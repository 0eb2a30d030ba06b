package org.brinecast.models.internal.series;

import static org.brinecast.engine.Si.DAY;

import java.util.List;
import org.brinecast.engine.Step;

/**
 * One month of a load, as design tools give it.
 *
 * @param start in seconds, as is the end
 * @param mean the mean power, in W
 * @param peak in W; one of 0, or below the mean, is no peak
 * @param duration of the peak, in seconds
 */
public record LoadMonth(long start, long end, double mean, double peak, long duration) {
    /** In seconds. Two such peaks, with a week between them, fit into February. */
    public static final int LONGEST_PEAK = 10 * DAY;

    /** In seconds. */
    public static final int SHORTEST_PEAK = 60;

    public boolean hasPeak() {
        return peak != 0 && Math.abs(peak) >= Math.abs(mean);
    }

    /** The energy by which the peak exceeds that of the whole month, in J; 0 if it does not. */
    public double surplus() {
        return Math.max(0, Math.abs(peakEnergy()) - Math.abs(energy()));
    }

    /** The brine goes on cooling through a peak of any length, so its extreme needs steps of an hour at most. */
    public List<TimeDetail> details() {
        return hasPeak()
                ? List.of(TimeDetail.HOURLY, TimeDetail.ofSwitching(end - duration, end, end + DAY))
                : List.of();
    }

    /** From 0 for January. */
    public int ofYear() {
        return Step.dateTime(start + (end - start) / 2).getMonthValue() - 1;
    }

    long peakSeconds() {
        return hasPeak() ? duration : 0;
    }

    /** Whether it runs against its key's direction, as a negative net extraction does. */
    boolean isNegative() {
        return (hasPeak() ? peak : mean) < 0;
    }

    /** The energy that is left for the time outside the peak, in J. */
    double baseEnergy() {
        return energy() - peakEnergy();
    }

    private double energy() {
        return mean * (double) (end - start);
    }

    private double peakEnergy() {
        return peak * (double) peakSeconds();
    }
}
