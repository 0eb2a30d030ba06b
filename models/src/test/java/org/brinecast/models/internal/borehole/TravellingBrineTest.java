package org.brinecast.models.internal.borehole;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.brinecast.engine.testing.TestPlant.last;
import static org.brinecast.engine.testing.TestPlant.series;
import static org.brinecast.models.internal.borehole.Bench.CELSIUS;
import static org.brinecast.models.internal.borehole.Bench.every;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.brinecast.engine.Series;
import org.brinecast.engine.Signal;
import org.brinecast.engine.internal.run.RunResult;
import org.brinecast.engine.testing.Rig;
import org.brinecast.models.internal.fluid.Fluid;
import org.junit.jupiter.api.Test;

/** Short steps, in a borehole of 100 m in ground of 10 °C. */
class TravellingBrineTest {
    private static final Fill GROUT = new Fill(Fill.Material.GROUT, 1.5, 3e6);
    private static final Pipes COAXIAL = new Pipes(
            Pipes.Arrangement.COAXIAL, 0.09, 0.004, null, new Pipes.CentrePipe(0.04, 0.004, 0.42), 0.42, 1.8e6, 1.5e-6);
    private static final List<Interior> INTERIORS = List.of(
            new Interior(null, singleU(0.04, 0.42), GROUT),
            new Interior(null, singleU(0.108, 0.42), GROUT),
            new Interior(null, new Pipes(Pipes.Arrangement.DOUBLE_U, 0.032, 0.003, 0.08, null, 0.42, 1.8e6, 0), GROUT),
            new Interior(null, COAXIAL, GROUT),
            new Interior(0.1, singleU(0.06, 0.42), GROUT),
            new Interior(0.1, COAXIAL, GROUT));
    private static final Bench.Site SITE = new Bench.Site(
            new GroupDesign(INTERIORS.get(0), Fluid.WATER, 1, 100, 0.075, 6, 2, 2e6, CELSIUS + 10, null));
    private static final Bench.Site INSULATED = SITE.with(new Interior(null, singleU(0.06, 0.001), GROUT), null);

    /** In s, through both legs at 0.2 kg/s. */
    private static final double TRAVEL_TIME = 2 * 100 * Math.PI * 0.0176 * 0.0176 * 999.7 / 0.2;

    private static Pipes singleU(double spacing, double conductivity) {
        return new Pipes(Pipes.Arrangement.SINGLE_U, 0.04, 0.0024, spacing, null, conductivity, 1e4, 1.5e-6);
    }

    @Test
    void aFrontArrivesAfterTheBrinesTravelTime() {
        double[] outlets = series(INSULATED.run(Rig.supplying(0.2, CELSIUS + 20), 5, 600), "hole.outlet");

        double rise = outlets[599] - 10;
        double delay = 5
                * Arrays.stream(outlets).map(outlet -> 1 - (outlet - 10) / rise).sum();
        assertThat(delay).isCloseTo(TRAVEL_TIME, withinPercentage(1));
        assertThat(outlets[(int) (TRAVEL_TIME / 2 / 5)] - 10).isLessThan(0.01 * rise);
    }

    @Test
    void heatCrossesBetweenCloseLegsBeforeTheFrontArrives() {
        ToDoubleFunction<Interior> earlyRise = interior -> last(
                        SITE.with(interior, null).run(Rig.supplying(0.2, CELSIUS + 20), 5, (int) (TRAVEL_TIME / 3 / 5)),
                        "hole.outlet")
                - 10;

        assertThat(earlyRise.applyAsDouble(INTERIORS.get(0))).isGreaterThan(0.2);
        assertThat(earlyRise.applyAsDouble(INTERIORS.get(1))).isLessThan(0.05);
    }

    @Test
    void aPlugWaitsWhileTheFlowStopsAndComesBackWhenItIsReversed() {
        // Five minutes of warm brine go in, stand for ten, and are then pushed on or back.
        Series flow = every(300, part -> part == 1 || part == 2 ? 0 : 0.2);
        Series inlet = every(300, part -> CELSIUS + (part == 0 ? 20 : 10));
        double[] onwards = series(INSULATED.run(Rig.supplying(flow, inlet), 5, 190), "hole.outlet");
        double[] back =
                series(INSULATED.run(Rig.supplying(flow, inlet), every(900, part -> part), 5, 190), "hole.outlet");

        assertThat(onwards[189]).isCloseTo(10, within(0.1));
        assertThat(back[189]).isCloseTo(20, within(0.3));
    }

    @Test
    void aCoaxialPipesDirectionMattersAtFirstButNotInTheEnd() {
        Bench.Site site = SITE.with(INTERIORS.get(3), null);
        double[] byAnnulus = series(site.run(Rig.supplying(0.2, CELSIUS + 20), 300, 3000), "hole.wall_temperature");
        double[] byCentre = series(
                site.run(Rig.supplying(0.2, CELSIUS + 20), new Signal.Constant(1), 300, 3000), "hole.wall_temperature");

        assertThat(byAnnulus[5] - CELSIUS - 10).isGreaterThan(1.1 * (byCentre[5] - CELSIUS - 10));
        assertThat(byAnnulus[2999]).isCloseTo(byCentre[2999], within(0.005));
    }

    @Test
    void theSteadyStateHasTheEffectiveResistanceAtShortAndLongSteps() {
        for (Interior interior : INTERIORS) {
            for (double flow : new double[] {0.02, 0.15, 0.6}) {
                for (int step : new int[] {900, 3600}) {
                    RunResult result = SITE.with(interior, null).run(Rig.heating(flow, 1500), step, 15 * 86_400 / step);

                    double above = last(result, "hole.mean") + CELSIUS - last(result, "hole.wall_temperature");
                    assertThat(above / 15)
                            .as("%s at %s kg/s and %d s", interior, flow, step)
                            .isCloseTo(last(result, "hole.resistance"), withinPercentage(1));
                }
            }
        }
    }

    @Property(tries = 80, seed = "1")
    void theOutletNeverOvershootsAndEnergyCloses(@ForAll long seed) {
        Random random = new Random(seed);
        int step = new int[] {1, 10, 60, 300, 900}[random.nextInt(5)];
        double[] flows = random.doubles(200)
                .map(x -> x < 0.1 ? 0 : Math.pow(10, 5 * x - 4))
                .toArray();
        double[] inlets =
                random.doubles(200).map(x -> CELSIUS + (x < 0.7 ? 20 : 10)).toArray();
        double[] reversals = random.doubles(200, -1, 1).toArray();
        int held = step * random.nextInt(1, 30);
        RunResult result = SITE.with(INTERIORS.get(random.nextInt(INTERIORS.size())), null)
                .run(
                        Rig.supplying(every(held, i -> flows[i]), every(held, i -> inlets[i])),
                        every(held, i -> reversals[i]),
                        step,
                        200);

        var outlets = Arrays.stream(series(result, "hole.outlet")).summaryStatistics();
        assertThat(outlets.getMin()).isGreaterThan(10 - 1e-6);
        assertThat(outlets.getMax()).isLessThan(20 + 1e-6);
        double given = step * Arrays.stream(series(result, "rig.heat")).sum();
        double moved =
                step * Arrays.stream(series(result, "rig.heat")).map(Math::abs).sum();
        assertThat(given
                        + step
                                * Arrays.stream(series(result, "hole.ground_heat"))
                                        .sum())
                .isCloseTo(result.energy().stored(), within(1e-10 * moved + 1e-6));
    }
}
