package org.brinecast.models.internal.borehole;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.brinecast.engine.testing.TestPlant.last;
import static org.brinecast.models.internal.borehole.Bench.CELSIUS;

import java.util.function.ToDoubleBiFunction;
import org.brinecast.engine.testing.Rig;
import org.brinecast.models.internal.fluid.Fluid;
import org.junit.jupiter.api.Test;

class WaterFillTest {
    private static final WaterFill LAYER = new WaterFill(null, 0.025);

    @Test
    void convectionFollowsTheCorrelation() {
        // Handbook values at 20 °C: expansion 2.07e-4 1/K, ν 1.004e-6 m²/s, α 1.43e-7 m²/s, k 0.598 W/(m K).
        double rayleigh = 9.81 * 2.07e-4 * 4 * Math.pow(0.025, 3) / (1.004e-6 * 1.43e-7);

        assertThat(LAYER.conductivity(CELSIUS + 22, CELSIUS + 18))
                .isCloseTo(0.598 * 0.049 * Math.pow(rayleigh, 0.33), withinPercentage(1));
    }

    @Test
    void waterStandsStillWithoutADifferenceInDensity() {
        assertThat(LAYER.conductivity(CELSIUS + 20, CELSIUS + 20)).isCloseTo(0.598, withinPercentage(1));
        assertThat(LAYER.conductivity(CELSIUS + 3.5, CELSIUS + 4.5)).isCloseTo(0.568, withinPercentage(1));
        assertThat(LAYER.conductivity(CELSIUS + 1, CELSIUS + 7)).isGreaterThan(1);
    }

    @Test
    void aGivenConductivityTakesTheCorrelationsPlace() {
        assertThat(new WaterFill(1.6, 0.025).conductivity(CELSIUS + 22, CELSIUS + 18))
                .isEqualTo(1.6);
    }

    @Test
    void theResistanceFallsWithTheLoadUnlessItIsGiven() {
        Pipes pipes = new Pipes(Pipes.Arrangement.SINGLE_U, 0.04, 0.0024, 0.06, null, 0.42, 1.8e6, 1.5e-6);
        Fill water = new Fill(Fill.Material.WATER, null, null);
        Bench.Site site = new Bench.Site(new GroupDesign(
                new Interior(null, pipes, water), Fluid.WATER, 1, 100, 0.0575, 6, 3, 2e6, CELSIUS + 10, null));
        ToDoubleBiFunction<Interior, Double> resistance = (interior, heat) ->
                last(site.with(interior, null).run(Rig.heating(0.6, heat), 3600, 72), "hole.resistance");

        double still =
                resistance.applyAsDouble(new Interior(null, pipes, new Fill(Fill.Material.GROUT, 0.578, 4.2e6)), 0.0);
        assertThat(resistance.applyAsDouble(site.design().interior(), 0.0)).isCloseTo(still, withinPercentage(0.5));
        assertThat(resistance.applyAsDouble(site.design().interior(), 4000.0)).isLessThan(0.7 * still);
        assertThat(resistance.applyAsDouble(new Interior(0.095, pipes, water), 4000.0))
                .isEqualTo(0.095);
    }
}
