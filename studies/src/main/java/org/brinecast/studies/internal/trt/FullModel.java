package org.brinecast.studies.internal.trt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.brinecast.engine.Series;
import org.brinecast.engine.internal.run.Recording;
import org.brinecast.models.internal.series.Sampled;
import org.brinecast.scenarios.internal.language.ScenarioFile;
import org.brinecast.studies.internal.calibration.BoundedLeastSquares;
import org.brinecast.studies.internal.calibration.Estimate;
import org.brinecast.studies.internal.calibration.Fit;
import org.brinecast.studies.internal.calibration.Unknown;
import org.brinecast.studies.internal.run.Batch;
import org.brinecast.studies.internal.validation.TimeSpan;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * Fits the borehole field of every other command, with one borehole, to a test's own power.
 *
 * <p>A logger's file says nothing of the pipes, so a slim U-pipe stands in for them, and the heat capacity of the fill
 * is fitted beside the conductivity and the resistance. Rows are fitted only once the heater has been steady for a
 * while: before that they show the borehole's inside, and during an outage the pump may have stood still.
 *
 * <p>Where the flow ṁ was changed, the resistance R_a between the legs is one more unknown. With R the resistance from
 * the fluid to the undisturbed ground at that moment, and H the length, the steady balance of two legs gives
 *
 * <pre>T − T₀ = q R η coth η,   η = H / (ṁ c √(R R_a))</pre>
 *
 * <p>The effective resistance is then the same expression for the borehole's own R, at the median flow.
 */
final class FullModel {
    private static final String SERIES = "field.mean_temperature";
    private static final double USUAL_CONDUCTIVITY = 2.5;
    private static final double USUAL_RESISTANCE = 0.12;
    /** The wait after a jump in power, in r²/α: as for the line source. */
    private static final double OWN_TIMES = 5;

    /** In J/(m3 K). No fill holds more than water, and a freer fit trades conductivity for it. */
    private static final double MOST_FILL_CAPACITY = 4.2e6;

    private static final int STEPS_JOINED = 5;

    /** In kg/s for each metre: so much that the flow's own resistance is a few per cent of any borehole's. */
    private static final double AMPLE_FLOW = 0.05;

    /** How far the flow must range, over its usual value, to count as changed. */
    private static final double CHANGED_FLOW = 0.15;

    private final Readings readings;
    private final TestBorehole borehole;
    private final Heating heating;
    private final int[] rows;
    /** H / (ṁ c) in m K/W for each row; null unless the flow was changed. */
    private final double @Nullable [] flowResistances;

    private final ScenarioFile scenario;

    /** Fits rows from {@code from} to {@code to}, in seconds since the heating's start. */
    FullModel(Readings readings, TestBorehole borehole, Heating heating, double from, double to) {
        this.readings = readings;
        this.borehole = borehole;
        this.heating = heating;
        double[] flow = readings.flow();
        int[] settled = readings.rows(heating.settled(OWN_TIMES * borehole.ownTime(USUAL_CONDUCTIVITY))
                .and(time -> time >= from && time <= to));
        rows = Arrays.stream(settled)
                .filter(row -> flow == null || !(flow[row] <= 0))
                .toArray();
        flowResistances = flow == null || rows.length == 0 ? null : resistancesIfChanged(flow);
        scenario = ScenarioFile.of("the test's borehole", yaml())
                .with(
                        "components.rig.net_extraction",
                        Sampled.of(0, heating.step(), MathArrays.scale(-1, heating.powers())));
    }

    private double @Nullable [] resistancesIfChanged(double[] flow) {
        double[] fitted = Readings.pick(flow, rows);
        double usual = Onset.median(flow, rows);
        double range = StatUtils.percentile(fitted, 90) - StatUtils.percentile(fitted, 10);
        return range > CHANGED_FLOW * usual
                ? Arrays.stream(flow)
                        .map(value -> borehole.length() / (readings.specificHeat() * (value > 0 ? value : usual)))
                        .toArray()
                : null;
    }

    private String yaml() {
        double pipe = Math.min(0.032, borehole.radius() * 0.35);
        return """
                brinecast: 1
                period: {start: 1970-01-01, length: %s s, step: %s s}
                components:
                  field:
                    type: borefield
                    layout: {line: 1, spacing: 10 m}
                    length: %s m
                    buried_depth: 0 m
                    radius: %s m
                    ground: {conductivity: 2 W/(m K), heat_capacity: %s J/(m3 K), temperature: %s K}
                    borehole:
                      resistance: 0.1 m K/W
                      pipes: {arrangement: single-u, outer_diameter: %s m, wall_thickness: %s m, shank_spacing: %s m}
                      fill: {conductivity: 1.5 W/(m K), heat_capacity: 3 MJ/(m3 K)}
                    fluid: water
                  rig: {type: ground-load, source: field, flow: %s kg/s}
                record: {series: [%s], interval: %2$s s}
                """.formatted(
                        (long) heating.step() * heating.powers().length,
                        step(),
                        borehole.length(),
                        borehole.radius(),
                        borehole.heatCapacity(),
                        readings.undisturbed(),
                        pipe,
                        pipe / 11,
                        borehole.radius(),
                        AMPLE_FLOW * borehole.length(),
                        SERIES);
    }

    /** Whether the rows reach as far as the line source would need them to. */
    boolean longEnough() {
        return hasRows()
                && time(rows.length - 1)
                        >= 1.5 * Math.max(time(0), LineSource.earliest(borehole, USUAL_CONDUCTIVITY, 0));
    }

    boolean hasRows() {
        return rows.length >= Onset.FEWEST_ROWS;
    }

    boolean flowChanged() {
        return flowResistances != null;
    }

    /** The rows that are fitted lie hours after any jump, so steps of a few minutes are fine enough. */
    private int step() {
        return STEPS_JOINED * heating.step();
    }

    private double time(int index) {
        return readings.times()[rows[index]];
    }

    Fit fit(Batch batch) {
        List<Unknown> unknowns = new ArrayList<>(List.of(
                new Unknown("The conductivity", "W/(m K)", USUAL_CONDUCTIVITY, 0.1, 20),
                new Unknown("The resistance", "m K/W", USUAL_RESISTANCE, 0.005, 2),
                new Unknown("The fill's heat capacity", "J/(m3 K)", 3e6, 1e5, MOST_FILL_CAPACITY)));
        if (flowChanged()) {
            unknowns.add(new Unknown("The resistance between the legs", "m K/W", 0.4, 0.02, 20));
        }
        return BoundedLeastSquares.solve(unknowns, values -> residuals(temperatures(values)), batch);
    }

    private double[] residuals(double[] modelled) {
        return Arrays.stream(rows)
                .mapToDouble(row -> modelled[row] - readings.temperature()[row])
                .toArray();
    }

    private double[] temperatures(double[] values) {
        Recording recording = scenario.with("components.field.ground.conductivity", values[0] + " W/(m K)")
                .with("components.field.borehole.resistance", values[1] + " m K/W")
                .with("components.field.borehole.fill.heat_capacity", values[2] + " J/(m3 K)")
                .scenario()
                .run(seconds -> {})
                .recording();
        Series mean =
                Sampled.of(0, step(), Objects.requireNonNull(recording.series().get(SERIES)));
        double[] temperatures = new double[readings.times().length];
        for (int row = 0; row < temperatures.length; row++) {
            long from = Math.round(readings.times()[row]) - step() / 2;
            temperatures[row] = mean.mean(from, from + step());
            if (flowResistances != null) {
                double local = Math.max(
                        values[1], (temperatures[row] - readings.undisturbed()) / heating.usual() * borehole.length());
                temperatures[row] += (effective(local, values[3], flowResistances[row]) - local)
                        * readings.power()[row]
                        / borehole.length();
            }
        }
        return temperatures;
    }

    private static double effective(double local, double betweenLegs, double flowResistance) {
        double eta = flowResistance / Math.sqrt(local * betweenLegs);
        return local * eta / Math.tanh(eta);
    }

    Evaluation evaluate(Fit fit) {
        double[] modelled = temperatures(fit.values());
        Estimate conductivity = fit.estimates().get(0);
        Estimate resistance = fit.estimates().get(1);
        return new Evaluation(
                new Evaluation.Value(conductivity.value(), conductivity.margin()),
                flowResistances == null
                        ? new Evaluation.Value(resistance.value(), resistance.margin())
                        : new Evaluation.Value(
                                effective(resistance.value(), fit.values()[3], Onset.median(flowResistances, rows)),
                                Double.NaN),
                new TimeSpan(Math.round(time(0)), Math.round(time(rows.length - 1))),
                MathArrays.safeNorm(residuals(modelled)) / Math.sqrt(rows.length),
                modelled);
    }
}
