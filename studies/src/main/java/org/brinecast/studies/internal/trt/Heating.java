package org.brinecast.studies.internal.trt;

import static org.brinecast.engine.Si.HOUR;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.brinecast.engine.Series;
import org.brinecast.studies.internal.validation.RowTimes;
import org.brinecast.studies.internal.validation.TimeSpan;
import org.hipparchus.stat.StatUtils;

/** A test's power in even steps from its start, and where it was not steady. Times are seconds since that start. */
final class Heating {
    private static final int MOST_STEPS = 20_000;
    private static final int SHORTEST_OUTAGE = 300;
    private static final int SHORTEST_SILENT_OUTAGE = 900;

    /** How far an hour's mean power may be from the test's before the heating counts as interrupted. */
    private static final double STEADY = 0.2;

    /** The share of its rise that the fluid loses over a gap in the rows if the heater stopped too. */
    private static final double COOLED = 0.05;

    private final int step;
    private final double usual;
    private final double[] powers;
    private final List<TimeSpan> silentOutages = new ArrayList<>();
    private final List<TimeSpan> interruptions = new ArrayList<>();
    private final long end;

    Heating(Readings readings) {
        double[] power = readings.power();
        double size = LoggerFile.typicalSize(power);
        usual = Onset.median(
                power,
                IntStream.range(0, power.length)
                        .filter(row -> Math.abs(power[row]) >= Onset.HEATED * size)
                        .toArray());
        step = 60 * (int) Math.ceil(readings.end() / 60 / MOST_STEPS);
        RowTimes timeline = new RowTimes(readings.times(), RowTimes.Stamp.MIDDLE);
        Series series = timeline.bridged(power);
        powers = new double[(int) (readings.end() / step) + 2];
        for (int i = 0; i < powers.length; i++) {
            long from = (long) i * step;
            powers[i] = from + step <= timeline.from(0) ? usual : series.mean(from, from + step);
        }
        for (int row = 1; row < power.length; row++) {
            TimeSpan gap = new TimeSpan(timeline.to(row - 1), timeline.from(row));
            double kept = (readings.temperature()[row] - readings.undisturbed())
                    / (readings.temperature()[row - 1] - readings.undisturbed());
            if (gap.seconds() >= SHORTEST_SILENT_OUTAGE && kept < 1 - COOLED) {
                silentOutages.add(gap);
                Arrays.fill(powers, (int) (gap.from() / step), (int) (gap.to() / step), 0);
            }
        }
        int steps =
                IntStream.range(0, powers.length).filter(i -> !isOff(i)).max().orElse(0) + 1;
        end = Math.min((long) steps * step, (long) Math.ceil(readings.end()));
        findInterruptions(steps);
    }

    private boolean isOff(int index) {
        return powers[index] / usual < Onset.HEATED;
    }

    private void findInterruptions(int steps) {
        int perHour = Math.max(1, HOUR / step);
        BitSet unsteady = new BitSet();
        // In the first hour, a power from flow and temperatures still settles.
        for (int from = perHour; from + perHour <= steps; from++) {
            if (Math.abs(StatUtils.mean(powers, from, perHour) / usual - 1) > STEADY) {
                IntStream.range(from, from + perHour)
                        .filter(i -> Math.abs(powers[i] / usual - 1) > STEADY)
                        .forEach(unsteady::set);
            }
        }
        int off = 0;
        for (int i = 0; i < steps; i++) {
            off = isOff(i) ? off + 1 : 0;
            if (off * step >= SHORTEST_OUTAGE && off <= i) {
                unsteady.set(i + 1 - off, i + 1);
            }
        }
        for (int from = unsteady.nextSetBit(0); from >= 0; from = unsteady.nextSetBit(unsteady.nextClearBit(from))) {
            TimeSpan span = new TimeSpan((long) from * step, (long) unsteady.nextClearBit(from) * step);
            int last = interruptions.size() - 1;
            if (last >= 0 && span.from() - interruptions.get(last).to() < HOUR) {
                span = new TimeSpan(interruptions.remove(last).from(), span.to());
            }
            interruptions.add(span);
        }
    }

    int step() {
        return step;
    }

    /** In W. */
    double usual() {
        return usual;
    }

    /** In W, for each step. Before the file's first row it is the usual power. */
    double[] powers() {
        return powers.clone();
    }

    /** When the heater went off for good, or the file ended. */
    long end() {
        return end;
    }

    /** Where the heater was off, or far from its usual power, and then went on. */
    List<TimeSpan> interruptions() {
        return interruptions;
    }

    /** Gaps in the rows over which the fluid cooled, so that the heater is taken as off. */
    List<TimeSpan> silentOutages() {
        return silentOutages;
    }

    /** The steps in which the heater has been on, with no jump in its power, for at least this long. */
    DoublePredicate settled(double seconds) {
        int span = Math.max(1, 600 / step);
        BitSet settled = new BitSet();
        double since = 0;
        for (int i = 0; i < powers.length; i++) {
            boolean jumped = i >= 2 * span
                    && Math.abs(StatUtils.mean(powers, i + 1 - span, span)
                                    - StatUtils.mean(powers, i + 1 - 2 * span, span))
                            > STEADY * Math.abs(usual);
            since = isOff(i) || jumped ? 0 : since + step;
            settled.set(i, since > seconds);
        }
        return time -> settled.get((int) (time / step));
    }
}
