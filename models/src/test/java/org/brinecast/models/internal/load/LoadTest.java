package org.brinecast.models.internal.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.brinecast.engine.testing.TestPlant.last;
import static org.brinecast.models.internal.common.Bench.HOUR;
import static org.brinecast.models.internal.common.Bench.alertSeconds;
import static org.brinecast.models.internal.common.Bench.assertBalanced;
import static org.brinecast.models.internal.common.Bench.celsius;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.brinecast.engine.Mode;
import org.brinecast.engine.Signal;
import org.brinecast.engine.internal.run.RunResult;
import org.brinecast.engine.testing.Rig;
import org.brinecast.engine.testing.TestPlant;
import org.brinecast.models.internal.common.Keys;
import org.brinecast.models.internal.hydraulics.HeatExchanger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fluid holds 4,000 J/(kg K). */
class LoadTest {
    private static Load.Parameters load(Mode mode, double demand, double supply, double back) {
        return new Load.Parameters(
                mode,
                new Signal.Constant(demand),
                new Emitters.Design(new Signal.Constant(celsius(supply)), new Signal.Constant(celsius(back)), 1));
    }

    private static RunResult run(Load.Parameters load, double flow, double supply) {
        RunResult result = new TestPlant()
                .add("load", new Load.Type(), load)
                .add("rig", Rig.supplying(flow, celsius(supply)))
                .circuit("rig", "load")
                .run(HOUR, 1);
        assertBalanced(result);
        return result;
    }

    @ParameterizedTest
    @CsvSource({
        // the flow, of which 1 kg/s is needed; the supply in °C; and the heat in kW, of 40
        "1, 45, 40",
        "1, 70, 40",
        "1, 44, 40",
        "1, 39, 20",
        "5, 39, 20",
        "0.5, 45, 22",
        "1, 20, 0",
        "0, 45, 0"
    })
    void heatThatTheWaterCannotGiveIsUnmet(double flow, double supply, double kilowatts) {
        RunResult result = run(load(Mode.HEATING, 40e3, 45, 35), flow, supply);
        assertThat(last(result, "load.heating")).isCloseTo(kilowatts * 1e3, within(1e-6));
        assertThat(last(result, "load.unmet_heating")).isCloseTo(40e3 - kilowatts * 1e3, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"10, 20", "14, 8", "25, 0"})
    void coldThatTheWaterCannotGiveIsUnmet(double supply, double kilowatts) {
        RunResult result = run(load(Mode.COOLING, 20e3, 10, 15), 1, supply);
        assertThat(last(result, "load.unmet_cooling")).isCloseTo(20e3 - kilowatts * 1e3, within(1e-6));
        assertThat(last(result, "rig.return_temperature")).isCloseTo(celsius(supply + kilowatts / 4), within(1e-9));
    }

    @Test
    void aReturnOnTheWrongSideOfTheSupplyIsRefused() {
        assertThatThrownBy(() -> run(load(Mode.HEATING, 1, 35, 45), 1, 45)).hasMessageContaining("must be below");
        assertThatThrownBy(() -> run(load(Mode.COOLING, 1, 15, 10), 1, 10)).hasMessageContaining("must be above");
    }

    @Test
    void aDifferenceUnderOneKelvinIsReported() {
        assertThat(alertSeconds(run(load(Mode.HEATING, 1000, 35, 34.5), 1, 35), "under 1 K"))
                .isEqualTo(HOUR);
    }

    @Property(tries = 100, seed = "1")
    void warmerWaterNeverGivesLessAndNoneLeavesBelowTheMargin(@ForAll long seed) {
        Random random = new Random(seed);
        Load.Parameters load = load(Mode.HEATING, random.nextDouble(80e3), 45, 35);
        double flow = random.nextDouble(0.01, 3);
        double supply = random.nextDouble(25, 55);
        RunResult result = run(load, flow, supply);
        assertThat(last(result, "load.heating")).isBetween(0.0, last(run(load, flow, supply + 1), "load.heating"));
        assertThat(last(result, "rig.return_temperature")).isGreaterThan(celsius(Math.min(supply, 34)) - 1e-9);
    }

    private static Keys<GroundLoad.Parameters> groundLoad() {
        return Keys.of(GroundLoad.Parameters.class).with("maxTemperatureDifference", 40);
    }

    /** A fluid source holds 10 °C on the other side of an exchanger whose effectiveness is 0.5. */
    private static RunResult againstAWell(Keys<GroundLoad.Parameters> load) {
        RunResult result = new TestPlant()
                .add(
                        "load",
                        new GroundLoad.Type(),
                        load.with("source", "hx.secondary").build())
                .add("hx", new HeatExchanger.Type(), new HeatExchanger.Parameters(0.5, null, null))
                .add(
                        "well",
                        new FluidSource.Type(),
                        new FluidSource.Parameters(
                                "hx.primary", new Signal.Constant(4), new Signal.Constant(celsius(10))))
                .run(HOUR, 1);
        assertBalanced(result);
        return result;
    }

    @ParameterizedTest
    @CsvSource({"32, 0, 0, 32", "40, 8, 0, 32", "0, 0, -16, -16", "8, 0, 8, 16"})
    void aGroundLoadTakesItsNetHeatAndAFluidSourceMakesItUp(double out, double in, double net, double kilowatts) {
        RunResult result = againstAWell(groundLoad()
                .with("flow", 2)
                .with("extraction", out * 1e3)
                .with("injection", in * 1e3)
                .with("netExtraction", net * 1e3));
        assertThat(last(result, "well.heat")).isCloseTo(kilowatts * 1e3, within(1e-6));
        assertThat(last(result, "well.return_temperature")).isCloseTo(celsius(10 - kilowatts / 16), within(1e-9));
    }

    @Test
    void aGroundLoadWithoutFlowIsReportedAsNotMet() {
        RunResult result = againstAWell(groundLoad().with("flow", 0).with("extraction", 1000));
        assertThat(last(result, "load.extraction")).isZero();
        assertThat(last(result, "load.unmet_extraction")).isEqualTo(1000);
        assertThat(alertSeconds(result, "no flow")).isEqualTo(HOUR);
    }

    /** 0.01 kg/s carries 1.6 kW at 40 K. */
    @ParameterizedTest
    @CsvSource({"50, 0, 48.4, 0", "0, 50, 0, 48.4", "50, 20, 28.4, 0", "50, 49, 0, 0"})
    void whatASmallFlowCannotCarryIsUnmet(double out, double in, double unmetOut, double unmetIn) {
        RunResult result = againstAWell(
                groundLoad().with("flow", 0.01).with("extraction", out * 1e3).with("injection", in * 1e3));
        assertThat(last(result, "load.unmet_extraction")).isCloseTo(unmetOut * 1e3, within(1e-6));
        assertThat(last(result, "load.unmet_injection")).isCloseTo(unmetIn * 1e3, within(1e-6));
        assertThat(last(result, "load.extraction")).isCloseTo((out - unmetOut) * 1e3, within(1e-6));
        assertThat(last(result, "load.injection")).isCloseTo((in - unmetIn) * 1e3, within(1e-6));
        assertThat(Math.abs(last(result, "well.heat"))).isLessThan(1600 + 1e-6);
    }

    @Test
    void nettingIsReportedWhereItIsNoticeable() {
        Keys<GroundLoad.Parameters> load = groundLoad().with("flow", 2).with("extraction", 30e3);
        assertThat(alertSeconds(againstAWell(load.with("injection", 10e3)), "50 % of their heat"))
                .isEqualTo(HOUR);
        assertThat(alertSeconds(againstAWell(load.with("injection", 100)), "netted"))
                .isZero();
    }
}
