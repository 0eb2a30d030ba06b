package org.brinecast.studies.internal.trt;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.brinecast.studies.internal.calibration.Uncertainty;
import org.brinecast.studies.internal.validation.TimeSpan;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.regression.SimpleRegression;

/**
 * The infinite line source at late times, for a constant heat rate q per metre:
 *
 * <pre>T = T₀ + q R + q / (4π k) · (ln(4 k t / (C r²)) − γ)</pre>
 *
 * <p>The slope of T against ln t gives the conductivity k, and the intercept the resistance R. The logarithm is within
 * 2 % of the exact exponential integral from t = 5 r² C / k on. The borehole's own heat capacity is ignored, so the
 * first ten hours are left out too, or the first quarter of a shorter test.
 */
final class LineSource {
    private static final double EULER = 0.5772156649015329;
    private static final double OWN_TIMES = 5;
    private static final double TEN_HOURS = 36_000;

    /** The last time over the first. Over less, a slope against ln t is mostly noise. */
    private static final double LEAST_SPAN = 1.5;

    private static final double USUAL_CONDUCTIVITY = 2.5;
    private static final int ROUNDS = 4;
    private static final int PROGRESS_POINTS = 200;

    private final Readings readings;
    private final TestBorehole borehole;
    private final int[] rows;
    private final double from;

    /** Fits the rows from {@code from} to {@code to}, in seconds since the heating's start. */
    LineSource(Readings readings, TestBorehole borehole, double from, double to) {
        this.readings = readings;
        this.borehole = borehole;
        this.from = from;
        rows = readings.rows(time -> time > 0 && time >= from && time <= to);
    }

    /** Begins where the line source holds for the conductivity that it finds. */
    static LineSource valid(Readings readings, TestBorehole borehole, double to) {
        double conductivity = USUAL_CONDUCTIVITY;
        LineSource line = new LineSource(readings, borehole, earliest(borehole, conductivity, to), to);
        for (int round = 0; round < ROUNDS && line.longEnough() && line.conductivity() > 0; round++) {
            line = new LineSource(readings, borehole, earliest(borehole, line.conductivity(), to), to);
        }
        return line;
    }

    static double earliest(TestBorehole borehole, double conductivity, double end) {
        return Math.max(OWN_TIMES * borehole.ownTime(conductivity), Math.min(TEN_HOURS, end / 4));
    }

    boolean longEnough() {
        return rows.length >= Onset.FEWEST_ROWS && time(rows.length - 1) >= LEAST_SPAN * time(0);
    }

    /** The time that a test must reach for {@link #longEnough}. */
    double needed() {
        return LEAST_SPAN * Math.max(from, readings.times()[0]);
    }

    /** Not above zero, or not finite, if the temperature does not follow the power. */
    double conductivity() {
        return heatRate() / (4 * Math.PI * regression().getSlope());
    }

    private double heatRate() {
        return StatUtils.mean(Readings.pick(readings.power(), rows)) / borehole.length();
    }

    private double time(int index) {
        return readings.times()[rows[index]];
    }

    private SimpleRegression regression() {
        SimpleRegression regression = new SimpleRegression();
        for (int i = 0; i < rows.length; i++) {
            regression.addData(Math.log(time(i)), readings.temperature()[rows[i]]);
        }
        return regression;
    }

    Evaluation evaluate() {
        SimpleRegression line = regression();
        double conductivity = conductivity();
        double heatRate = heatRate();
        // At this ln t the ground's term is zero, and the resistance alone makes the rise.
        double origin = Math.log(borehole.ownTime(conductivity) / 4) + EULER;
        double resistance = (line.predict(origin) - readings.undisturbed()) / heatRate;

        double[] modelled = Arrays.stream(readings.times())
                .map(time -> time > 0 && time <= time(rows.length - 1) ? line.predict(Math.log(time)) : Double.NaN)
                .toArray();
        double[] residuals = Arrays.stream(rows)
                .mapToDouble(row -> modelled[row] - readings.temperature()[row])
                .toArray();
        double spread = Uncertainty.spread(residuals, 2);
        double slopeMargin = spread / Math.sqrt(line.getXSumSquares());
        // The origin moves with the slope, hence the 1.
        double lever = IntStream.range(0, rows.length)
                                .mapToDouble(i -> Math.log(time(i)))
                                .sum()
                        / rows.length
                - origin
                - 1;
        return new Evaluation(
                new Evaluation.Value(conductivity, conductivity * slopeMargin / Math.abs(line.getSlope())),
                new Evaluation.Value(
                        resistance,
                        Math.hypot(spread / Math.sqrt(rows.length), lever * slopeMargin) / Math.abs(heatRate)),
                new TimeSpan(Math.round(time(0)), Math.round(time(rows.length - 1))),
                Math.sqrt(line.getSumSquaredErrors() / rows.length),
                modelled);
    }

    /** The conductivity that the test would have given had it ended earlier, by that end's time. */
    NavigableMap<Double, Double> progress() {
        NavigableMap<Double, Double> progress = new TreeMap<>();
        SimpleRegression regression = new SimpleRegression();
        double power = 0;
        int stride = rows.length / PROGRESS_POINTS + 1;
        for (int i = 0; i < rows.length; i++) {
            regression.addData(Math.log(time(i)), readings.temperature()[rows[i]]);
            power += readings.power()[rows[i]];
            if ((rows.length - 1 - i) % stride == 0 && i + 1 >= Onset.FEWEST_ROWS && time(i) >= LEAST_SPAN * time(0)) {
                progress.put(time(i), power / (i + 1) / borehole.length() / (4 * Math.PI * regression.getSlope()));
            }
        }
        return progress;
    }
}
