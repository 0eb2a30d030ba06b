package org.brinecast.models.internal.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.brinecast.engine.testing.TestPlant.last;
import static org.brinecast.engine.testing.TestPlant.series;
import static org.brinecast.models.internal.field.Fields.CELSIUS;
import static org.brinecast.models.internal.field.Fields.ETHANOL;
import static org.brinecast.models.internal.field.Fields.SINGLE_U;
import static org.brinecast.models.internal.field.Fields.WATER_FILL;
import static org.brinecast.models.internal.field.Fields.bare;
import static org.brinecast.models.internal.field.Fields.every;
import static org.brinecast.models.internal.field.Fields.field;
import static org.brinecast.models.internal.field.Fields.file;
import static org.brinecast.models.internal.field.Fields.rectangle;
import static org.brinecast.models.internal.field.Fields.run;
import static org.brinecast.models.internal.field.Fields.single;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.brinecast.engine.Series;
import org.brinecast.engine.Signal;
import org.brinecast.engine.internal.run.RunResult;
import org.brinecast.engine.testing.Rig;
import org.brinecast.models.internal.borehole.Interior;
import org.brinecast.models.internal.fluid.Fluid;
import org.junit.jupiter.api.Test;

class BorefieldTest {
    private static final Interior COMPUTED = new Interior(null, SINGLE_U, WATER_FILL);
    private static final double SPECIFIC_HEAT = ETHANOL.heatCapacity(CELSIUS + 10);

    @Test
    void unequalLengthsShareTheHeatByTheirSumInEitherOrder() {
        Placement shorter = new Placement(0, 0, 80.0, null, null, null, null);
        Placement longer = new Placement(6, 0, 160.0, null, null, null, null);
        RunResult forwards =
                run(field(file(List.of(shorter, longer)), 1, bare(0.1)), Rig.heating(1, -6000), 86_400, 3650);
        RunResult backwards =
                run(field(file(List.of(longer, shorter)), 1, bare(0.1)), Rig.heating(1, -6000), 86_400, 3650);
        RunResult equal = run(field(rectangle(2, 1, 6), 120, bare(0.1)), Rig.heating(1, -6000), 86_400, 3650);
        double mean = last(forwards, "field.mean_temperature");
        assertThat(last(forwards, "field.wall_temperature") - mean).isCloseTo(25 * 0.1, within(1e-6));
        assertThat(last(backwards, "field.mean_temperature")).isCloseTo(mean, within(1e-6));
        assertThat(last(equal, "field.mean_temperature")).isLessThan(mean - 0.1);
    }

    @Test
    void withoutFlowTheBrineRestsAtTheGradientsMeanOverTheActiveLength() {
        Ground ground = Fields.stillGround(2, 2e6, null, CELSIUS + 8, 0.03);
        RunResult result = run(
                new Borefield.Parameters(
                        rectangle(1, 1, 6), 100.0, 20.0, 0.075, ground, COMPUTED, ETHANOL, null, Map.of(), Map.of()),
                Rig.heating(0, 0),
                3600,
                3);
        assertThat(last(result, "field.outlet_temperature")).isCloseTo(CELSIUS + 10.1, within(1e-4));
        assertThat(last(result, "field.extraction")).isZero();
    }

    @Test
    void standingBrineRecoversWithTheGround() {
        Borefield.Parameters field = single(100, bare(0.1));
        RunResult result =
                run(field, Rig.heating(every(86_400, day -> day == 0 ? 0.5 : 0), new Signal.Constant(-3000)), 600, 288);
        double[] g = new ReducedField(field).gFunction(2 * 86_400 - 300, 86_400 - 300);
        assertThat(last(result, "field.mean_temperature"))
                .isCloseTo(CELSIUS + 10 - 30 * (g[0] - g[1]) / (2 * Math.PI * 2), within(1e-4));
    }

    @Test
    void resistanceFollowsTheBrinesTemperatureAndNotTheGrounds() {
        Fluid glycol = Fluid.parse("propylene glycol 25%");
        Function<Double, Double> resistanceInGroundOf = celsius -> last(
                run(
                        new Borefield.Parameters(
                                rectangle(1, 1, 6),
                                20.0,
                                4.0,
                                0.075,
                                Fields.stillGround(2, 2e6, CELSIUS + celsius, null, null),
                                COMPUTED,
                                glycol,
                                null,
                                Map.of(),
                                Map.of()),
                        Rig.supplying(0.5, CELSIUS - 3),
                        3600,
                        48),
                "field.resistance");
        // This flow is laminar at −3 °C and turbulent at 10 °C, which would take a third off the resistance.
        assertThat(resistanceInGroundOf.apply(10.0)).isCloseTo(resistanceInGroundOf.apply(-3.0), withinPercentage(1));
    }

    @Test
    void boreholesShareTheFieldsFlow() {
        RunResult twenty = run(field(rectangle(5, 4, 10), 150, COMPUTED), Rig.heating(6, -60_000), 3600, 24);
        RunResult one = run(single(150, COMPUTED), Rig.heating(0.3, -3000), 3600, 24);
        assertThat(last(twenty, "field.resistance")).isCloseTo(last(one, "field.resistance"), withinPercentage(0.01));
        assertThat(last(twenty, "field.outlet_temperature"))
                .isCloseTo(last(one, "field.outlet_temperature"), within(0.01));
    }

    @Test
    void pressureDropFollowsFromOneBoreholesFlow() {
        RunResult result = run(field(rectangle(5, 4, 10), 150, COMPUTED), Rig.heating(6, 0), 3600, 1);

        double viscosity = ETHANOL.viscosity(CELSIUS + 10);
        double hagenPoiseuille =
                8 * viscosity * 300 * 0.3 / (ETHANOL.density(CELSIUS + 10) * Math.PI * Math.pow(0.0176, 4));
        double reynolds = 2 * 0.3 / (Math.PI * 0.0176 * viscosity);
        // Just past the laminar limit, where friction has begun to rise above the laminar law.
        assertThat(last(result, "field.reynolds_number")).isCloseTo(reynolds, withinPercentage(0.1));
        assertThat(last(result, "field.pressure_drop")).isBetween(hagenPoiseuille, 1.5 * hagenPoiseuille);
        assertThat(last(result, "field.pressure_drop"))
                .isCloseTo(
                        last(run(single(150, COMPUTED), Rig.heating(0.3, 0), 3600, 1), "field.pressure_drop"),
                        withinPercentage(1e-9));
    }

    @Test
    void anImpossibleResistanceIsRaisedAndReported() {
        RunResult result = run(
                single(100, bare(0.03)),
                Rig.supplying(every(60, minute -> minute % 2 == 0 ? 0.01 : 1), new Signal.Constant(CELSIUS)),
                60,
                600);
        assertOutletWithin(result, CELSIUS, CELSIUS + 10);
        assertThat(series(result, "field.resistance")[0])
                .isCloseTo(100 / (2 * 0.01 * SPECIFIC_HEAT), withinPercentage(1e-9));
        assertThat(series(result, "field.resistance")[1]).isEqualTo(0.03);
        assertThat(result.alerts()).singleElement().satisfies(alert -> {
            assertThat(alert.condition()).contains("raised");
            assertThat(alert.seconds()).isEqualTo(300 * 60);
        });
    }

    @Property(tries = 60, seed = "1")
    void theOutletNeverOvershootsAndEnergyCloses(@ForAll long seed) {
        Random random = new Random(seed);
        int step = new int[] {1, 10, 60, 300, 900, 3600, 86_400}[random.nextInt(7)];
        double given = 0.01 * Math.pow(30, random.nextDouble());
        Interior interior = List.of(bare(given), new Interior(given, SINGLE_U, WATER_FILL), COMPUTED)
                .get(random.nextInt(3));
        double[] flows = random.doubles(400)
                .map(x -> x < 0.1 ? 0 : Math.pow(10, 4 * x - 3))
                .toArray();
        double[] inlets =
                random.doubles(400).map(x -> x < 0.7 ? CELSIUS : CELSIUS + 10).toArray();
        int held = step * random.nextInt(1, 40);
        RunResult result = run(
                single(random.nextDouble(20, 400), interior),
                Rig.supplying(every(held, i -> flows[i]), every(held, i -> inlets[i])),
                step,
                400);
        assertOutletWithin(result, CELSIUS, CELSIUS + 10);
        double extracted =
                step * Arrays.stream(series(result, "field.extraction")).sum();
        double injected =
                step * Arrays.stream(series(result, "field.injection")).sum();
        double fromGround =
                step * Arrays.stream(series(result, "field.ground_heat")).sum();
        assertThat(fromGround - result.energy().stored())
                .isCloseTo(extracted - injected, within(1e-11 * extracted + 1e-9));
    }

    private static void assertOutletWithin(RunResult result, double lowest, double highest) {
        var outlet = Arrays.stream(series(result, "field.outlet_temperature")).summaryStatistics();
        assertThat(outlet.getMin()).isGreaterThan(lowest - 1e-9);
        assertThat(outlet.getMax()).isLessThan(highest + 1e-9);
    }

    @Test
    void heatCapacityDelaysTheBrineAndThenCeasesToMatter() {
        double[] with = series(
                run(single(100, new Interior(0.1, SINGLE_U, WATER_FILL)), Rig.heating(0.5, -3000), 3600, 2400),
                "field.mean_temperature");
        double[] without =
                series(run(single(100, bare(0.1)), Rig.heating(0.5, -3000), 3600, 2400), "field.mean_temperature");
        assertThat(with[0]).isGreaterThan(without[0] + 1);
        assertThat(with[2399]).isCloseTo(without[2399], within(0.01));
    }

    @Test
    void hourlyStepsFindTheExtremesOfShortOnes() {
        Borefield.Parameters field = single(310, new Interior(0.095, SINGLE_U, WATER_FILL));
        Series load = every(3600, hour -> hour % 24 < 3 ? -9000 : -3000);
        double[] hourly =
                series(run(field, Rig.heating(new Signal.Constant(0.6), load), 3600, 72), "field.mean_temperature");
        double[] fine =
                series(run(field, Rig.heating(new Signal.Constant(0.6), load), 300, 72 * 12), "field.mean_temperature");
        double difference = Arrays.stream(hourly).min().orElseThrow()
                - Arrays.stream(fine).min().orElseThrow();
        assertThat(difference).isCloseTo(0, within(0.3));
    }

    @Test
    void theSameInputGivesTheSameSeries() {
        Borefield.Parameters field = field(rectangle(3, 3, 6), 100, COMPUTED);
        assertThat(series(run(field, Rig.heating(4, -20_000), 3600, 100), "field.mean_temperature"))
                .isEqualTo(series(run(field, Rig.heating(4, -20_000), 3600, 100), "field.mean_temperature"));
    }
}
