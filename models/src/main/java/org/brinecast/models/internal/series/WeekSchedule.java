package org.brinecast.models.internal.series;

import static org.brinecast.engine.Si.DAY;

import java.util.Optional;
import java.util.stream.LongStream;

/** A value that follows the time of day, by the day of the week. Before a day's first time, its last value holds. */
public final class WeekSchedule extends Stepwise {
    private static final int DAYS = 7;
    private static final int WEEKDAY_OF_1970 = 3;

    private final int[][] times = new int[DAYS][];
    private final double[][] values = new double[DAYS][];

    private WeekSchedule(int[][] secondOfDay, double[][] values) {
        if (secondOfDay.length != DAYS || values.length != DAYS) {
            throw new IllegalArgumentException("A week schedule needs seven days");
        }
        for (int day = 0; day < DAYS; day++) {
            if (secondOfDay[day].length != values[day].length) {
                throw new IllegalArgumentException("Each value needs one time of day");
            }
            int previous = -1;
            for (int time : secondOfDay[day]) {
                if (time <= previous || time >= DAY) {
                    throw new IllegalArgumentException("A day's times must rise, from 00:00 to before 24:00");
                }
                previous = time;
            }
            this.times[day] = secondOfDay[day].clone();
            this.values[day] = finiteCopy(values[day]);
        }
    }

    /** Seven days from Monday. Each value holds from its time until the day's next. */
    public static WeekSchedule of(int[][] secondOfDay, double[][] values) {
        return new WeekSchedule(secondOfDay, values);
    }

    /** Absent if the value never changes. */
    public Optional<TimeDetail> detail() {
        // Two weeks hold every stretch whole.
        long[] switches = LongStream.iterate(0, time -> time < 2L * DAYS * DAY, this::holdsUntil)
                .filter(time -> valueAt(time) != valueAt(time - 1))
                .toArray();
        return switches.length == 0 ? Optional.empty() : Optional.of(TimeDetail.ofSwitching(switches));
    }

    @Override
    double valueAt(long time) {
        int day = weekday(time);
        int passed = passed(times[day], Math.floorMod(time, DAY));
        return values[day][(passed == 0 ? values[day].length : passed) - 1];
    }

    @Override
    long holdsUntil(long time) {
        int[] today = times[weekday(time)];
        int second = Math.floorMod(time, DAY);
        int passed = passed(today, second);
        return time - second + (passed == today.length ? DAY : today[passed]);
    }

    private static int weekday(long time) {
        return Math.floorMod(Math.floorDiv(time, DAY) + WEEKDAY_OF_1970, DAYS);
    }

    private static int passed(int[] times, int second) {
        int count = 0;
        while (count < times.length && times[count] <= second) {
            count++;
        }
        return count;
    }
}
