package org.brinecast.studies.internal.validation;

import static org.brinecast.engine.Si.DAY;
import static org.brinecast.engine.Si.HOUR;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.brinecast.engine.Series;
import org.brinecast.engine.internal.run.Period;
import org.brinecast.engine.internal.run.Recording;
import org.brinecast.engine.internal.run.Variable;
import org.brinecast.models.internal.series.Sampled;

/**
 * The measured rows against which one output is judged. The model is averaged over exactly the time of those rows, so
 * an interval with missing rows still compares like with like.
 */
public final class Comparison {
    private static final long SHORTEST_MONTH = 28 * DAY;

    private final ValidationKeys.Compared keys;
    private final Variable variable;
    private final Period period;
    private final RowTimes timeline;
    private final double[] values;
    private final int[] rows;

    /** Of {@code rows}, where each interval begins, and then their number. */
    private final int[] firsts;

    /** The rows hold values, and their middles lie within the period. */
    Comparison(
            ValidationKeys.Compared keys,
            Variable variable,
            Period period,
            RowTimes timeline,
            double[] values,
            int[] rows) {
        this.keys = keys;
        this.variable = variable;
        this.period = period;
        this.timeline = timeline;
        this.values = values;
        this.rows = rows;
        Interval interval = keys.interval() != null
                ? keys.interval()
                : Interval.of(Math.max(period.stepSeconds(), isPower() ? HOUR : 1));
        long[] numbers = Arrays.stream(rows)
                .mapToLong(row -> interval.number((long) Math.floor(timeline.middle(row)), period.start()))
                .toArray();
        firsts = IntStream.rangeClosed(0, rows.length)
                .filter(i -> i == 0 || i == rows.length || numbers[i] != numbers[i - 1])
                .toArray();
    }

    public String series() {
        return variable.name();
    }

    public int points() {
        return firsts.length - 1;
    }

    /** From the first row to the last; there must be one. */
    public TimeSpan span() {
        return new TimeSpan(from(rows[0]), to(rows[rows.length - 1]));
    }

    /** The rows whose middle passes a test. */
    public Comparison where(DoublePredicate time) {
        int[] kept = Arrays.stream(rows)
                .filter(row -> time.test(timeline.middle(row)))
                .toArray();
        return new Comparison(keys, variable, period, timeline, values, kept);
    }

    public Tolerance tolerance() {
        if (keys.tolerance() != null) {
            return Tolerance.of(keys.tolerance(), variable.unit());
        }
        if (!isPower()) {
            return Tolerance.NONE;
        }
        boolean monthly = (keys.interval() != null && keys.interval().atLeast(SHORTEST_MONTH))
                || Arrays.stream(rows).allMatch(row -> timeline.to(row) - timeline.from(row) >= SHORTEST_MONTH);
        return monthly ? Tolerance.MONTHLY_ENERGY : Tolerance.HOURLY_ENERGY;
    }

    public Tolerance calibratedTolerance() {
        return keys.calibratedTolerance() == null
                ? tolerance()
                : Tolerance.of(keys.calibratedTolerance(), variable.unit());
    }

    /** The recording holds the series, and covers the rows. */
    public PairedMeans against(Recording recording) {
        Series model = Sampled.of(
                recording.start(),
                recording.intervalSeconds(),
                Objects.requireNonNull(recording.series().get(series())));
        double[] times = new double[points()];
        double[] measured = new double[points()];
        double[] modelled = new double[points()];
        for (int point = 0; point < times.length; point++) {
            double total = 0;
            for (int i = firsts[point]; i < firsts[point + 1]; i++) {
                int row = rows[i];
                double seconds = (double) (to(row) - from(row));
                total += seconds;
                double weight = seconds / total;
                times[point] += weight * (timeline.middle(row) - times[point]);
                measured[point] += weight * (values[row] - measured[point]);
                modelled[point] += weight * (model.mean(from(row), to(row)) - modelled[point]);
            }
        }
        return new PairedMeans(series(), variable.unit(), times, measured, modelled);
    }

    private long from(int row) {
        return Math.max(timeline.from(row), period.start());
    }

    private long to(int row) {
        return Math.min(timeline.to(row), period.end());
    }

    private boolean isPower() {
        return variable.unit().equals("W");
    }
}
