package org.brinecast.models.internal.heatpump;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.brinecast.engine.testing.TestPlant.last;
import static org.brinecast.models.internal.common.Bench.HOUR;
import static org.brinecast.models.internal.common.Bench.alertSeconds;
import static org.brinecast.models.internal.common.Bench.assertBalanced;
import static org.brinecast.models.internal.common.Bench.celsius;
import static org.brinecast.models.internal.heatpump.Machines.cooling;
import static org.brinecast.models.internal.heatpump.Machines.heating;

import org.brinecast.engine.internal.run.RunResult;
import org.brinecast.engine.testing.Rig;
import org.brinecast.engine.testing.TestPlant;
import org.brinecast.models.internal.common.Keys;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fluids hold 4,000 J/(kg K), and freeze at 250 K. */
class SourceBoundTest {
    private static RunResult run(Keys<HeatPump.Parameters> machine, String mode, double flow, double source) {
        RunResult result = new TestPlant()
                .add("hp", new HeatPump.Type(), machine.with("units", 1).build())
                .add("brine", Rig.supplying(flow, source))
                .add("water", Rig.supplying(20, celsius(mode.equals("heating") ? 30 : 12)))
                .circuit("brine", "hp.source")
                .circuit("water", "hp." + mode)
                .run(HOUR, 1);
        assertBalanced(result);
        return result;
    }

    private static Keys<HeatPump.Parameters> machine(String mode, Keys<?> duty) {
        return Keys.of(HeatPump.Parameters.class).with(mode, duty.with("request", 40e3));
    }

    /** The whole call takes 30 kW from the source. */
    @ParameterizedTest
    @CsvSource({
        // flow, inlet and outlet in K, and the words of the warning
        "0.01, 280, 251, too little flow", // It stops 1 K short of freezing,
        "0.01, 250.5, 250.5, too little flow",
        "0.2, 300, 262.5, ", // but not before.
        "0.5, 255, 240, ", // An ordinary flow freezes,
        "0.375, 255, 245, too little flow", // and one that would fall by 20 K falls by 30 − 20,
        "1, 240, 235, 15 K below its freezing point", // but none goes on for ever.
        "1, 230, 230, 15 K below its freezing point"
    })
    void heatingTakesWhatTheFlowCarries(double flow, double inlet, double outlet, String words) {
        RunResult result = run(machine("heating", heating(100e3, 4)), "heating", flow, inlet);

        assertThat(last(result, "brine.return_temperature")).isCloseTo(outlet, within(1e-6));
        assertThat(last(result, "hp.source_heat")).isCloseTo(4000 * flow * (inlet - outlet), within(1e-2));
        assertThat(alertSeconds(result, words == null ? "held back" : words)).isEqualTo(words == null ? 0 : HOUR);
        assertThat(alertSeconds(result, "operating limit")).isZero();
    }

    @ParameterizedTest
    @CsvSource({"0.01, 20, , 60", "0.01, 20, 45, 50", "2, 92, , 95"})
    void coolingGivesWhatTheFlowCarries(double flow, double inlet, Double limit, double outlet) {
        Keys<CoolingDuty> duty = cooling(100e3, 3);
        if (limit != null) {
            duty.with("maxSourceIn", celsius(limit));
        }
        RunResult result = run(machine("cooling", duty), "cooling", flow, celsius(inlet));

        assertThat(last(result, "brine.return_temperature")).isCloseTo(celsius(outlet), within(1e-6));
        assertThat(last(result, "hp.cold")).isCloseTo(4000 * flow * (outlet - inlet) * 3 / 4, within(1e-2));
    }

    @Test
    void aStarvedUnitCyclesAtTheCopOfWhatItDelivers() {
        RunResult result = run(
                machine("heating", heating(100e3, 4).with("minSourceIn", celsius(0)))
                        .with("partLoad", new PartLoad(1, null, 0.4, null)),
                "heating",
                0.05,
                celsius(10));

        double heat = last(result, "hp.heat");
        assertThat(last(result, "brine.return_temperature")).isCloseTo(celsius(-3), within(1e-6));
        assertThat(heat / last(result, "hp.electricity")).isCloseTo(4 * (1 - 0.4 * (1 - heat / 100e3)), within(1e-6));
    }
}
