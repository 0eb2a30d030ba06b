package org.brinecast.studies.internal.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.brinecast.engine.Series;
import org.junit.jupiter.api.Test;

class RowTimesTest {
    private static final double[] WITH_A_GAP = {0, 60, 120, 360, 420, 480};

    @Test
    void aRowKeepsItsUsualLengthBesideAGap() {
        double[] values = new double[WITH_A_GAP.length];

        assertThat(new RowTimes(WITH_A_GAP, RowTimes.Stamp.START).gaps(values)).containsExactly(new TimeSpan(180, 360));
        assertThat(new RowTimes(WITH_A_GAP, RowTimes.Stamp.MIDDLE).gaps(values))
                .containsExactly(new TimeSpan(150, 330));
        assertThat(new RowTimes(WITH_A_GAP, RowTimes.Stamp.END).gaps(values)).containsExactly(new TimeSpan(120, 300));
    }

    @Test
    void aBridgeRestoresAStraightLine() {
        double[] values = WITH_A_GAP.clone();
        values[1] = Double.NaN;
        Series series = new RowTimes(WITH_A_GAP, RowTimes.Stamp.START).bridged(values);

        for (long time = 0; time <= 480; time += 60) {
            assertThat(series.mean(time, time + 60)).isCloseTo((double) time, within(1e-9));
        }
    }

    @Test
    void aLoggerThatSlowsDownLeavesNoGaps() {
        double[] times = {0, 10, 20, 30, 40, 340, 640, 940, 1240, 1540};

        assertThat(new RowTimes(times, RowTimes.Stamp.START).gaps(new double[times.length]))
                .isEmpty();
    }

    @Property(tries = 200, seed = "3")
    void everyRowKeepsItsValue(
            @ForAll @Size(min = 2, max = 30) List<@IntRange(min = 1, max = 5000) Integer> spacings,
            @ForAll RowTimes.Stamp stamp) {
        double[] times = spacings.stream().mapToDouble(Integer::doubleValue).toArray();
        Arrays.parallelPrefix(times, Double::sum);
        RowTimes timeline = new RowTimes(times, stamp);
        Series series = timeline.bridged(times);

        for (int row : timeline.filled(times)) {
            assertThat(series.mean(timeline.from(row), timeline.to(row))).isEqualTo(times[row]);
        }
    }
}
