package org.brinecast.models.internal.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.brinecast.engine.Series;
import org.junit.jupiter.api.Test;

class SeriesTest {
    private static final int HOUR = 3600;
    private static final int DAY = 86_400;
    private static final long NEW_YEAR = at("2024-01-01T00:00");

    @Test
    void typicalYearRepeatsByDateForFiveCenturies() {
        Series common = TypicalYear.of(counting(8760));
        Series leap = TypicalYear.of(counting(8784));
        for (LocalDate day = LocalDate.of(1899, 1, 1); day.getYear() < 2402; day = day.plusDays(1)) {
            long time = day.toEpochDay() * DAY + 5 * HOUR;
            // withYear turns 29 February into the 28th.
            assertThat(common.mean(time, time + HOUR))
                    .isEqualTo(24 * (day.withYear(2023).getDayOfYear() - 1) + 5);
            assertThat(leap.mean(time, time + HOUR))
                    .isEqualTo(24 * (day.withYear(2024).getDayOfYear() - 1) + 5);
        }
    }

    @Property(seed = "7", tries = 300)
    void aBlockOfStepsEqualsTheStepsOneByOne(@ForAll long seed) {
        Random random = new Random(seed);
        int step = new int[] {60, 900, HOUR, HOUR, 5000, DAY, 9 * DAY}[random.nextInt(7)];
        long leapDay = at("2024-02-29T00:00");
        long origin = leapDay - (long) random.nextInt(80) * step + (random.nextBoolean() ? 0 : random.nextInt(step));
        long soon = leapDay + random.nextInt(10 * HOUR);
        Series hourly = TypicalYear.of(random.doubles(8760).toArray());
        Series sampled =
                Sampled.of(leapDay - 400L * DAY, 1800, random.doubles(19_300).toArray());
        Series repeated = RepeatedYear.of(sampled, soon - 364L * DAY);
        Series changes = Changes.of(new long[] {0, leapDay, soon + 1}, new double[] {1, 2, 3});
        Series plain = (from, to) -> (double) (from % 1000);
        Series spliced = Spliced.of(new long[] {0, leapDay, soon, soon}, List.of(hourly, plain, changes, repeated));
        for (Series series :
                List.of(hourly, sampled, repeated, changes, spliced, new Shifted(spliced, 2, 1e-6, soon))) {
            double[] means = new double[100];
            series.means(origin, step, means, 3, 99);
            assertThat(means)
                    .containsExactly(LongStream.range(0, 100)
                            .mapToDouble(
                                    i -> i < 3 || i == 99 ? 0 : series.mean(origin + i * step, origin + (i + 1) * step))
                            .toArray());
        }
    }

    @Test
    void meanCrossesNewYear() {
        assertThat(TypicalYear.of(counting(8760)).mean(NEW_YEAR - 900, NEW_YEAR + 2700))
                .isEqualTo(8759 / 4.0);
    }

    @Test
    void constantStretchIsExact() {
        double[] values = new double[8760];
        Arrays.fill(values, 0.1);
        assertThat(TypicalYear.of(values).mean(NEW_YEAR - 77, NEW_YEAR + 100_003))
                .isEqualTo(0.1);
    }

    @Test
    void sampledHoldsItsEnds() {
        Series series = Sampled.of(600, 60, new double[] {1, 2, 6});
        assertThat(series.mean(0, 660)).isEqualTo(1);
        assertThat(series.mean(690, 750)).isEqualTo(4);
        assertThat(series.mean(750, 9000)).isEqualTo(6);
    }

    @Test
    void firstChangeHoldsBeforeItsDate() {
        Series series = Changes.of(new long[] {100, 200}, new double[] {1, 5});
        assertThat(series.mean(0, 200)).isEqualTo(1);
        assertThat(series.mean(150, 350)).isEqualTo(4);
    }

    @Test
    void scheduleStartsOnMondayAndWrapsWithinTheDay() {
        Series series = officeWeek();
        assertThat(series.mean(at("2024-01-01T00:00"), at("2024-01-01T08:00"))).isEqualTo(0);
        assertThat(series.mean(at("2024-01-07T00:00"), at("2024-01-07T08:00"))).isEqualTo(6);
        assertThat(series.mean(at("2024-01-02T15:30"), at("2024-01-02T16:30"))).isEqualTo(5.5);
    }

    @Test
    void refusesWhatIsNoSeries() {
        assertThatIllegalArgumentException().isThrownBy(() -> TypicalYear.of(counting(8759)));
        assertThatIllegalArgumentException().isThrownBy(() -> Sampled.of(0, 60, new double[] {Double.NaN}));
        assertThatIllegalArgumentException().isThrownBy(() -> Changes.of(new long[] {2, 1}, counting(2)));
    }

    @Property(seed = "1", tries = 200)
    void splittingASpanKeepsItsEnergy(
            @ForAll @IntRange(min = -3 * DAY, max = 62 * DAY) int offset,
            @ForAll @IntRange(min = 1, max = 3 * DAY) int first,
            @ForAll @IntRange(min = 1, max = 3 * DAY) int second) {
        long start = NEW_YEAR + offset;
        long middle = start + first;
        long end = middle + second;
        for (Series series : List.of(
                TypicalYear.of(counting(8760)),
                Sampled.of(NEW_YEAR, 700, counting(5000)),
                Changes.of(new long[] {NEW_YEAR, NEW_YEAR + 1000, NEW_YEAR + DAY}, counting(3)),
                officeWeek())) {
            double parts = series.mean(start, middle) * first + series.mean(middle, end) * second;
            assertThat(series.mean(start, end)).isCloseTo(parts / (first + second), within(1e-9));
        }
    }

    /** 10 from 08:00 to 16:00, and otherwise the number of days since Monday. */
    private static Series officeWeek() {
        int[][] times = new int[7][];
        Arrays.setAll(times, day -> new int[] {8 * HOUR, 16 * HOUR});
        double[][] values = new double[7][];
        Arrays.setAll(values, day -> new double[] {10, day});
        return WeekSchedule.of(times, values);
    }

    private static double[] counting(int count) {
        return IntStream.range(0, count).asDoubleStream().toArray();
    }

    private static long at(String time) {
        return LocalDateTime.parse(time).toEpochSecond(ZoneOffset.UTC);
    }
}
