package org.brinecast.models.internal.borehole;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.brinecast.engine.testing.TestPlant.last;
import static org.brinecast.engine.testing.TestPlant.series;
import static org.brinecast.models.internal.borehole.Bench.CELSIUS;
import static org.brinecast.models.internal.borehole.Bench.every;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.brinecast.engine.Series;
import org.brinecast.engine.Signal;
import org.brinecast.engine.internal.run.RunResult;
import org.brinecast.engine.testing.Rig;
import org.brinecast.models.internal.fluid.Fluid;
import org.junit.jupiter.api.Test;

class FreezingTest {
    private static final Pipes PIPES =
            new Pipes(Pipes.Arrangement.SINGLE_U, 0.04, 0.0024, 0.06, null, 0.42, 1.8e6, 1.5e-6);
    private static final Fill WATER = new Fill(Fill.Material.WATER, null, null);
    private static final Freezing WET = new Freezing(0.3, null, null, CELSIUS);
    private static final Bench.Site COLD = new Bench.Site(design(new Interior(null, PIPES, WATER), 2, null));

    private static GroupDesign design(Interior interior, double celsius, Freezing freezing) {
        return new GroupDesign(
                interior, Fluid.parse("ethanol 40%"), 1, 100, 0.0575, 2, 2.5, 2.4e6, CELSIUS + celsius, freezing);
    }

    private static double sum(RunResult result, String name) {
        return Arrays.stream(series(result, name)).sum();
    }

    private static void assertFollows(LineSink sink, int stepSeconds, int days) {
        LineSink.Errors errors = sink.errors(stepSeconds, days);

        assertThat(errors.front()).as(sink.name()).isLessThan(0.05);
        // A freezing ring holds the front at its middle, so the wall may be off by half a ring of ice, out of 52.
        double halfRing = Math.log(4 / LineSink.RADIUS) / 52 / (4 * Math.PI * sink.frozenConductivity());
        assertThat(errors.wall()).as(sink.name()).isLessThan(sink.heat() * halfRing);
    }

    @Test
    void theFrontFollowsTheClosedFormOfALineSink() {
        LineSink.CASES.forEach(sink -> assertFollows(sink, 3600, 100));
    }

    @Test
    void stepsOfADayFindTheSameFrontInSoils() {
        LineSink.CASES.subList(0, 3).forEach(sink -> assertFollows(sink, 86_400, 365));
    }

    @Test
    void theIceLendsItsLatentHeatAndTakesItAllBack() {
        // With the same properties when frozen, the latent heat is all that the ice gives.
        LineSink sink = new LineSink("", 60, 4, 2, 2.5e6, 0.3, 2, 2.5e6);
        Series heat = every(86_400, day -> day < 60 ? -60 * LineSink.LENGTH : day < 120 ? 30 * LineSink.LENGTH : 0);
        RunResult result = sink.site().run(Rig.heating(new Signal.Constant(20), heat), 3600, 400 * 24);

        double[] linear = series(result, "hole.linear_heat");
        double[] wall = series(result, "hole.ground_heat");
        double lent = 3600
                * (Arrays.stream(linear, 0, 60 * 24).sum()
                        + Arrays.stream(wall, 0, 60 * 24).sum());
        double area = Math.PI * Math.pow(sink.front(60 * 86_400), 2);
        double latent = area * sink.latentHeat() * LineSink.LENGTH;
        // It is handed on over the time area × C / 2k. That and the latent heat both grow in proportion to the time.
        double lag = area * sink.heatCapacity() / (2 * sink.conductivity()) / (60 * 86_400);
        assertThat(lent).isCloseTo(latent / (1 + lag), withinPercentage(3));
        assertThat(last(result, "hole.ice_radius")).isZero();
        assertThat(3600 * (sum(result, "hole.linear_heat") + sum(result, "hole.ground_heat")))
                .isCloseTo(0, within(1e-9 * latent));
    }

    @Test
    void groundThatStaysWarmIsExactlyTheLinearModel() {
        Interior bare = new Interior(0.1, null, null);
        RunResult wet = COLD.with(bare, WET).run(Rig.heating(0.5, -300), 3600, 500);

        assertThat(series(wet, "hole.mean"))
                .isEqualTo(series(COLD.with(bare, null).run(Rig.heating(0.5, -300), 3600, 500), "hole.mean"));
        assertThat(wet.alerts()).isEmpty();
    }

    @Test
    void theBoreholesWaterGivesItsLatentHeatBeforeTheWallFallsBelowZero() {
        RunResult result = COLD.run(Rig.heating(0.8, -4000), 600, 6 * 48);

        double[] fractions = series(result, "hole.ice_fraction");
        int solid = IntStream.range(0, fractions.length)
                .filter(i -> fractions[i] == 1)
                .findFirst()
                .orElseThrow();
        double ice = 917 * Math.PI * (0.0575 * 0.0575 - 2 * 0.02 * 0.02) * 100;
        double fromInside = 4000.0 * 600 * (solid + 1)
                - 600
                        * Arrays.stream(series(result, "hole.ground_heat"), 0, solid + 1)
                                .sum();
        // The rest is the cooling of water, pipes and brine by a few kelvin.
        assertThat(fromInside).isBetween(ice * 333.5e3, 1.1 * ice * 333.5e3);
        assertThat(series(result, "hole.wall_temperature")[solid - 1]).isCloseTo(CELSIUS, within(0.1));
        assertThat(last(result, "hole.ice_radius")).isCloseTo(0.0575, within(1e-9));
    }

    @Test
    void aFrozenBoreholeConductsLikeAGroutOfIce() {
        RunResult frozen = COLD.run(Rig.heating(0.8, -4000), 3600, 2000);
        RunResult grouted = COLD.with(new Interior(null, PIPES, new Fill(Fill.Material.GROUT, 2.2, 1.9e6)), null)
                .run(Rig.heating(0.8, -4000), 3600, 2000);

        assertThat(last(frozen, "hole.resistance")).isCloseTo(last(grouted, "hole.resistance"), withinPercentage(0.5));
        assertThat(last(frozen, "hole.mean")).isCloseTo(last(grouted, "hole.mean"), within(0.05));
    }

    @Test
    void reportsTheHoursWithIceAndWhereItIs() {
        RunResult result = COLD.with(COLD.design().interior(), WET)
                .run(
                        Rig.heating(new Signal.Constant(0.8), every(86_400, day -> day < 5 ? -4000 : 2000)),
                        3600,
                        30 * 24);

        long hours = Arrays.stream(series(result, "hole.ice_radius"))
                .filter(radius -> radius > 0)
                .count();
        assertThat(hours).isBetween(5 * 24L, 20 * 24L);
        assertThat(last(result, "hole.ice_hours")).isEqualTo((double) hours);
        assertThat(result.alerts())
                .extracting(alert -> alert.condition().substring(0, 23))
                .containsExactlyInAnyOrder("had ice round the pipes", "had ice in the ground r");
    }

    @Test
    void saysWhenTheIceReachesTheNeighbours() {
        RunResult result = COLD.with(new Interior(0.1, null, null), WET).run(Rig.heating(0.8, -5000), 86_400, 300);

        assertThat(last(result, "hole.ice_radius")).isCloseTo(1, within(1e-9));
        assertThat(result.alerts()).anyMatch(alert -> alert.condition().contains("half way to the next borehole"));
    }

    @Test
    void aDenseFieldFreezesLikeOneOfItsCells() {
        assertThat(DenseField.largestError(86_400)).isLessThan(0.5);
    }

    @Test
    void hourlyStepsFindTheColdestBrineOfShortOnes() {
        Bench.Site site = COLD.with(COLD.design().interior(), WET);
        Series load = every(3600, hour -> hour % 24 < 8 ? -5000 : hour % 24 < 16 ? -1000 : 0);
        double[] coldest = IntStream.of(3600, 300)
                .mapToDouble(step -> Arrays.stream(series(
                                site.run(Rig.heating(new Signal.Constant(0.6), load), step, 20 * 86_400 / step),
                                "hole.mean"))
                        .min()
                        .orElseThrow())
                .toArray();

        assertThat(coldest[0]).isCloseTo(coldest[1], within(0.2));
    }

    @Property(tries = 60, seed = "1")
    void freezingAndThawingStayBoundedAndCloseTheLedger(@ForAll long seed) {
        Random random = new Random(seed);
        int step = new int[] {60, 900, 3600, 21_600, 86_400}[random.nextInt(5)];
        Interior interior = List.of(
                        new Interior(0.08, null, null),
                        new Interior(0.08, PIPES, WATER),
                        COLD.design().interior())
                .get(random.nextInt(3));
        Freezing freezing = new Freezing(0.5 * Math.pow(1e-3, random.nextDouble()), null, null, CELSIUS);
        double[] flows = random.doubles(300)
                .map(x -> x < 0.1 ? 0 : Math.pow(10, 3 * x - 2.5))
                .toArray();
        double[] inlets = random.doubles(300, CELSIUS - 12, CELSIUS + 8).toArray();
        int held = step * random.nextInt(1, 30);
        RunResult result = COLD.with(interior, freezing)
                .run(Rig.supplying(every(held, i -> flows[i]), every(held, i -> inlets[i])), step, 300);

        var outlets = Arrays.stream(series(result, "hole.outlet")).summaryStatistics();
        assertThat(outlets.getMin()).isGreaterThan(-12);
        assertThat(outlets.getMax()).isLessThan(8);
        double moved =
                step * Arrays.stream(series(result, "rig.heat")).map(Math::abs).sum();
        assertThat(step * (sum(result, "rig.heat") + sum(result, "hole.ground_heat")))
                .isCloseTo(result.energy().stored(), within(1e-10 * moved + 1e-6));
    }

    @Test
    void refusesWhatCannotFreezeAsDescribed() {
        Interior bare = new Interior(0.1, null, null);

        assertThatThrownBy(() -> design(bare, -1, WET))
                .hasMessageContaining("-1.0 °C the water is frozen from the start");
        assertThatThrownBy(() -> design(new Interior(null, PIPES, WATER), -1, null))
                .hasMessageContaining("as grout");
        assertThatThrownBy(() -> design(bare, 5, new Freezing(0.7, null, null, CELSIUS)))
                .hasMessageContaining("2.94 MJ/(m3 K)");
        assertThatThrownBy(() -> new Fill(Fill.Material.WATER, null, 4.2e6)).hasMessageContaining("remove this key");
        assertThatThrownBy(() -> new Fill(Fill.Material.GROUT, 1.0, null)).hasMessageContaining("material: water");
    }
}
