package org.brinecast.models.internal.series;

import static org.brinecast.engine.Si.HOUR;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.stream.IntStream;
import org.brinecast.engine.Span;

/**
 * How finely an input changes in time, and so which steps show it without averaging its extremes away.
 *
 * @param origin a time at which it changes, in seconds
 * @param grid it changes only at multiples of this from the origin, so steps on the same grid show it; 0 if there is none
 * @param fineEnough a step that shows it wherever the steps fall
 */
public record TimeDetail(long origin, long grid, long fineEnough) {
    private static final int MINUTE = 60;

    /** A stretch that is this many steps long loses little where a step straddles its end. */
    private static final int STEPS_IN_STRETCH = 20;

    /** Of the weather, and of what follows it. */
    public static final TimeDetail HOURLY = typically(HOUR);

    /** Of rows that are equally far apart. Of two steps in a row's time, one lies wholly within it. */
    public static TimeDetail ofRows(long start, long spacing) {
        return new TimeDetail(start, spacing, spacing / 2);
    }

    /** Of a log whose rows are about this far apart. */
    public static TimeDetail typically(long spacing) {
        return new TimeDetail(0, 0, spacing);
    }

    /** Of a value that switches at these rising times, of which there is at least one. */
    public static TimeDetail ofSwitching(long... times) {
        long[] stretches = IntStream.range(1, times.length)
                .mapToLong(i -> times[i] - times[i - 1])
                .toArray();
        return new TimeDetail(
                times[0],
                Arrays.stream(stretches).reduce(0, TimeDetail::commonDivisor),
                Arrays.stream(stretches).min().orElse(Long.MAX_VALUE) / STEPS_IN_STRETCH);
    }

    private static long commonDivisor(long first, long second) {
        return BigInteger.valueOf(first).gcd(BigInteger.valueOf(second)).longValue();
    }

    /**
     * The longest step that shows all the details: the period's own, or else a divisor of it from 1 min to 1 h. The
     * brine goes on cooling through a peak, so a step as long as the peak would still average its extreme away.
     */
    public static int resolvingStep(Collection<TimeDetail> details, Span period) {
        int step = period.stepSeconds();
        if (step <= MINUTE || allShown(details, period.start(), step)) {
            return step;
        }
        int[] shorter = IntStream.iterate(
                        Math.min(step - 1, HOUR), seconds -> seconds >= MINUTE, seconds -> seconds - 1)
                .filter(seconds -> allShown(details, period.start(), seconds))
                .toArray();
        return Arrays.stream(shorter)
                .filter(seconds -> step % seconds == 0)
                .findFirst()
                .orElse(shorter.length > 0 ? shorter[0] : MINUTE);
    }

    private static boolean allShown(Collection<TimeDetail> details, long start, int step) {
        return details.stream().allMatch(detail -> detail.isShown(start, step));
    }

    private boolean isShown(long start, int step) {
        return step <= fineEnough || (grid > 0 && grid % step == 0 && (origin - start) % step == 0);
    }
}
