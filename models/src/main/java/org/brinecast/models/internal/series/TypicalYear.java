package org.brinecast.models.internal.series;

import static org.brinecast.engine.Si.DAY;

import org.brinecast.engine.Series;

/**
 * One year from 1 January that repeats by date. With 365 days, 29 February repeats the 28th; with 366, common years
 * skip it.
 */
public final class TypicalYear extends Stepwise {
    /** Without a leap day. */
    public static final int HOURS_IN_YEAR = 365 * 24;

    private static final int DAYS_FROM_MARCH_TO_JANUARY = 306;
    private static final int DAYS_IN_400_YEARS = 146_097;
    private static final int DAYS_FROM_MARCH_OF_YEAR_0_TO_1970 = 719_468;

    private final double[] values;
    private final int perDay;
    private final int step;
    private final int daysBeforeMarch;

    private TypicalYear(double[] values, int days) {
        this.values = finiteCopy(values);
        perDay = values.length / days;
        step = DAY / perDay;
        daysBeforeMarch = days - DAYS_FROM_MARCH_TO_JANUARY;
    }

    /** From the means over equal steps: 8,760 or 8,784 hours, or any other whole number of seconds that divides a day. */
    public static Series of(double[] values) {
        return new TypicalYear(values, days(values.length));
    }

    /** The 365 or 366 days that this many values fill. */
    public static int days(int count) {
        for (int days = 365; days <= 366; days++) {
            if (count > 0 && count % days == 0 && DAY % (count / days) == 0) {
                return days;
            }
        }
        throw new IllegalArgumentException(count + " values do not fill 365 or 366 days in equal steps");
    }

    @Override
    public double mean(long from, long to) {
        long day = Math.floorDiv(from, DAY);
        int second = (int) (from - day * DAY);
        int index = second / step;
        boolean withinOneValue = to - from <= (index + 1) * step - second;
        return withinOneValue ? values[dayOfYear(day) * perDay + index] : super.mean(from, to);
    }

    @Override
    public void means(long origin, int seconds, double[] means, int first, int end) {
        if (seconds != step || Math.floorMod(origin, step) != 0) {
            super.means(origin, seconds, means, first, end);
            return;
        }
        for (int i = first; i < end; ) {
            long from = origin + (long) i * step;
            int index = Math.floorMod(from, DAY) / step;
            int count = Math.min(end - i, perDay - index);
            System.arraycopy(values, dayOfYear(Math.floorDiv(from, DAY)) * perDay + index, means, i, count);
            i += count;
        }
    }

    @Override
    double valueAt(long time) {
        return values[dayOfYear(Math.floorDiv(time, DAY)) * perDay + Math.floorMod(time, DAY) / step];
    }

    @Override
    long holdsUntil(long time) {
        return time - Math.floorMod(time, step) + step;
    }

    private int dayOfYear(long epochDay) {
        return dayOfYear(epochDay, daysBeforeMarch);
    }

    static int dayOfYear(long epochDay, int daysBeforeMarch) {
        return fromJanuary(sinceMarch(epochDay), daysBeforeMarch);
    }

    /** Counts from 1 March, which puts the leap day last; java.time would allocate and take several times as long. */
    private static int sinceMarch(long epochDay) {
        int dayOfCycle = Math.floorMod(epochDay + DAYS_FROM_MARCH_OF_YEAR_0_TO_1970, DAYS_IN_400_YEARS);
        int dayOfCentury = (4 * dayOfCycle + 3) % DAYS_IN_400_YEARS / 4;
        return (4 * dayOfCentury + 3) % (4 * 365 + 1) / 4;
    }

    private static int fromJanuary(int sinceMarch, int daysBeforeMarch) {
        return sinceMarch < DAYS_FROM_MARCH_TO_JANUARY
                ? sinceMarch + daysBeforeMarch
                : Math.min(sinceMarch - DAYS_FROM_MARCH_TO_JANUARY, daysBeforeMarch - 1);
    }
}
