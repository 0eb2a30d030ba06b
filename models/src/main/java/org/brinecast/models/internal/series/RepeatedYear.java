package org.brinecast.models.internal.series;

import static org.brinecast.engine.Si.DAY;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.BiFunction;
import org.brinecast.engine.Series;

/** One year of a series, from any moment, repeated by date. Where it has no 29 February, that repeats the 28th. */
public final class RepeatedYear implements Series {
    private static final int FIRST_OF_FEBRUARY = 31;
    private static final int LEAP_DAY = 59;

    private final Series source;
    private final long start;
    private final long length;
    private final boolean hasLeapDay;
    private final boolean keepsMonthEnds;

    /** The source's midnight for each day of a leap year. */
    private final long[] midnights = new long[366];

    private RepeatedYear(Series source, long start, boolean keepsMonthEnds) {
        this.keepsMonthEnds = keepsMonthEnds;
        this.source = source;
        this.start = start;
        length = yearAfter(start) - start;
        long firstDay = Math.floorDiv(start, DAY);
        boolean leap = false;
        for (long day = firstDay + 365; day >= firstDay; day--) {
            midnights[TypicalYear.dayOfYear(day, LEAP_DAY + 1)] = day * DAY;
            leap |= TypicalYear.dayOfYear(day, LEAP_DAY + 1) == LEAP_DAY;
        }
        midnights[LEAP_DAY] = midnights[leap ? LEAP_DAY : LEAP_DAY - 1];
        hasLeapDay = leap;
    }

    /** The year starts at this second. */
    public static Series of(Series source, long start) {
        return new RepeatedYear(source, start, false);
    }

    /** As {@link #of}, but February gains or loses its first day, so that a peak at its end comes exactly once. */
    public static Series keepingMonthEnds(Series source, long start) {
        return new RepeatedYear(source, start, true);
    }

    /** The source itself from its first second until the chosen year ends, and that year's repetition before and after. */
    public static Series around(
            Series source, long first, long yearStart, BiFunction<Series, Long, Series> repetition) {
        Series year = repetition.apply(source, yearStart);
        return Spliced.of(new long[] {Long.MIN_VALUE, first, yearAfter(yearStart)}, List.of(year, source, year));
    }

    private static long yearAfter(long time) {
        return LocalDateTime.ofEpochSecond(time, 0, ZoneOffset.UTC).plusYears(1).toEpochSecond(ZoneOffset.UTC);
    }

    @Override
    public double mean(long from, long to) {
        double sum = 0;
        for (long time = from; time < to; ) {
            long mapped = mapped(time);
            long piece = Math.min(to - time, unbroken(time, mapped));
            double mean = source.mean(mapped, mapped + piece);
            if (piece == to - from) {
                return mean;
            }
            sum += mean * (double) piece;
            time += piece;
        }
        return sum / (double) (to - from);
    }

    @Override
    public void means(long origin, int step, double[] means, int first, int end) {
        for (int i = first; i < end; ) {
            long from = origin + (long) i * step;
            long mapped = mapped(from);
            int next = Stepwise.endingBy(from + unbroken(from, mapped), origin, step, end);
            if (next > i) {
                source.means(origin + (mapped - from), step, means, i, next);
                i = next;
            } else {
                means[i++] = mean(from, from + step);
            }
        }
    }

    /** The source's time. The year's first date is split between its start and its end. */
    private long mapped(long time) {
        long mapped = midnights[date(Math.floorDiv(time, DAY))] + Math.floorMod(time, DAY);
        return mapped < start ? mapped + length : mapped;
    }

    /** The day of a leap year whose values this day takes. */
    private int date(long epochDay) {
        int date = TypicalYear.dayOfYear(epochDay, LEAP_DAY + 1);
        if (!keepsMonthEnds || date < FIRST_OF_FEBRUARY || date > LEAP_DAY) {
            return date;
        }
        boolean inLeapYear = TypicalYear.dayOfYear(epochDay + LEAP_DAY - date, LEAP_DAY + 1) == LEAP_DAY;
        return Math.max(FIRST_OF_FEBRUARY, date + (hasLeapDay ? 1 : 0) - (inLeapYear ? 1 : 0));
    }

    /** The seconds until the source's time may jump. */
    private long unbroken(long time, long mapped) {
        int toMidnight = DAY - Math.floorMod(time, DAY);
        return mapped < start + length ? Math.min(toMidnight, start + length - mapped) : toMidnight;
    }
}
