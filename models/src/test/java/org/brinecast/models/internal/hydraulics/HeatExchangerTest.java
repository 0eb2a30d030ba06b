package org.brinecast.models.internal.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.brinecast.engine.testing.TestPlant.last;
import static org.brinecast.models.internal.common.Bench.HOUR;
import static org.brinecast.models.internal.common.Bench.assertBalanced;
import static org.brinecast.models.internal.common.Bench.celsius;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.brinecast.engine.Mode;
import org.brinecast.engine.internal.run.RunResult;
import org.brinecast.engine.testing.Rig;
import org.brinecast.engine.testing.TestPlant;
import org.brinecast.models.internal.common.Keys;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Both fluids hold 4,000 J/(kg K). */
class HeatExchangerTest {
    private static Keys<HeatExchanger.Parameters> exchanger(String key, double value) {
        return Keys.of(HeatExchanger.Parameters.class).with(key, value);
    }

    private static RunResult run(
            Keys<HeatExchanger.Parameters> exchanger,
            double primaryFlow,
            double primary,
            double flow,
            double secondary) {
        RunResult result = new TestPlant()
                .add("hx", new HeatExchanger.Type(), exchanger.build())
                .add("primary", Rig.supplying(primaryFlow, celsius(primary)))
                .add("secondary", Rig.supplying(flow, celsius(secondary)))
                .circuit("primary", "hx.primary")
                .circuit("secondary", "hx.secondary")
                .run(HOUR, 1);
        assertBalanced(result);
        return result;
    }

    @ParameterizedTest
    @CsvSource({"2, 60, 1, 20, 128", "1, 60, 2, 20, 128", "1, 20, 2, 60, -128", "0, 60, 1, 20, 0", "1, 60, 0, 20, 0"})
    void theSmallerFlowSetsTheHeat(
            double primaryFlow, double primary, double flow, double secondary, double kilowatts) {
        assertThat(last(run(exchanger("effectiveness", 0.8), primaryFlow, primary, flow, secondary), "hx.heat"))
                .isCloseTo(kilowatts * 1e3, within(1e-6));
    }

    @Test
    void balancedCounterflowHasNtuOverOnePlusNtu() {
        assertThat(last(run(exchanger("conductance", 12_000), 1, 60, 1, 20), "hx.heat"))
                .isCloseTo(0.75 * 4000 * 40, within(1e-6));
    }

    @Property(tries = 100, seed = "1")
    void counterflowPassesUaTimesTheLogMeanDifference(@ForAll long seed) {
        Random random = new Random(seed);
        double conductance = random.nextDouble(100, 10_000);
        RunResult result = run(
                exchanger("conductance", conductance), random.nextDouble(0.3, 5), 60, random.nextDouble(0.3, 5), 20);
        double warmEnd = celsius(60) - last(result, "secondary.return_temperature");
        double coldEnd = last(result, "primary.return_temperature") - celsius(20);
        assertThat(last(result, "hx.heat"))
                .isCloseTo(conductance * (warmEnd - coldEnd) / Math.log(warmEnd / coldEnd), withinPercentage(1e-5));
    }

    @ParameterizedTest
    @CsvSource({
        // what it is told, the brine in °C, and the cold in kW that water of 16 °C gets
        "request, 10000, 6, 10",
        "request, 90000, 6, 32",
        "request, 10000, 20, 0",
        "request, -10000, 6, 0",
        "setpoint, 285.15, 6, 16",
        "setpoint, 274.15, 6, 32",
        "setpoint, 291.15, 6, 0"
    })
    void freeCoolingGivesWhatIsCalledForIfTheBrineAllows(String key, double value, double brine, double kilowatts) {
        Keys<HeatExchanger.Control> control =
                Keys.of(HeatExchanger.Control.class).with("mode", Mode.COOLING).with(key, value);
        RunResult result = run(exchanger("effectiveness", 0.8).with("control", control), 2, brine, 1, 16);
        assertThat(last(result, "hx.cold")).isCloseTo(kilowatts * 1e3, within(1e-6));
        assertThat(last(result, "primary.return_temperature")).isCloseTo(celsius(brine + kilowatts / 8), within(1e-9));
    }

    @Test
    void itTakesEffectivenessOrConductanceButNotBoth() {
        assertThatThrownBy(exchanger("effectiveness", 0.8).with("conductance", 1)::build)
                .hasMessageContaining("either effectiveness or conductance");
    }
}
