package org.brinecast.scenarios.components;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BoilerTest {
    private static final String RIG = """
            period: {start: 2025-01-01, length: 1 h}
            components:
              rig: {type: fluid-source, source: boiler, flow: 2 kg/s, temperature: 40 C}
              boiler: {type: boiler, capacity: 100 kW, efficiency: 90 %, request: 60 kW}
            """;

    @TempDir
    Path folder;

    private Trial run(String... keys) {
        Trial trial = Trial.of(
                folder,
                RIG,
                Stream.of(keys).map(key -> "components.boiler." + key).toArray(String[]::new));
        assertThat(trial.result().energy().error()).isLessThan(1e-12);
        return trial;
    }

    @Test
    void usesHeatOverEfficiencyUpToItsCapacity() {
        assertThat(run().series("boiler.fuel")[0]).isCloseTo(60e3 / 0.9, within(1e-6));
        Trial full = run("request=300 kW", "auxiliary_power=2 %");
        assertThat(full.series("boiler.heat")[0]).isCloseTo(100e3, within(1e-6));
        assertThat(full.series("boiler.electricity")[0]).isCloseTo(2e3, within(1e-6));
    }

    @Test
    void followsItsPartLoadAndCondensingCurves() {
        Trial trial = run(
                "part_load=[{load: 20 %, efficiency: 80 %}]",
                "condensing=[{return_temperature: 30 C, factor: 1.1}, {return_temperature: 50 C, factor: 1}]");

        assertThat(trial.series("boiler.fuel")[0]).isCloseTo(60e3 / (0.85 * 1.05), within(1e-3));
    }

    @Test
    void cyclesBelowItsMinimumLoad() {
        Trial trial = run("request=10 kW", "min_load=40 %", "cycling_loss=20 %");

        assertThat(trial.series("boiler.runtime")[0]).isCloseTo(0.25, within(1e-9));
        assertThat(trial.series("boiler.fuel")[0]).isCloseTo(10e3 / (0.9 * (1 - 0.2 * 0.75)), within(1e-6));
    }

    @Test
    void heatsNoFurtherThanItsLimit() {
        assertThat(run("max_load_out=43 C").series("rig.return_temperature")[0]).isCloseTo(273.15 + 43, within(1e-6));
    }

    @Test
    void withoutCapacityItUsesNothing() {
        assertThat(run("capacity=0 kW").series("boiler.fuel")).containsExactly(0);
    }

    @Test
    void anElectricBoilerUsesElectricityAndNoFuel() {
        Trial trial = run("electric=true", "auxiliary_power=1 %");

        assertThat(trial.series("boiler.electricity")[0]).isCloseTo(60e3 / 0.9 + 600, within(1e-6));
        assertThat(trial.series("boiler.fuel")).containsExactly(0);
    }

    private static String tariff(String name, String meter) {
        return "components.%s={type: tariff, meters: [%s], price: 10 c/kWh}".formatted(name, meter);
    }

    @Test
    void itsHeatCannotComeFreeThroughTheWrongOutput() {
        assertThat(Trial.refusal(folder, RIG, tariff("bill", "boiler.electricity")))
                .contains("bill reads boiler.electricity, which is always zero", "electric: true", "boiler.fuel");
        assertThat(Trial.refusal(folder, RIG, tariff("bill", "boiler.fuel"), "components.boiler.electric=true"))
                .contains("bill reads boiler.fuel", "read boiler.electricity instead");
        assertThat(
                        Trial.refusal(
                                folder,
                                RIG,
                                "components.accounts={type: accounts, indicators: {used: {value: total(boiler.electricity), unit: kWh}}}"))
                .contains("accounts reads boiler.electricity");
    }

    @Test
    void anIdleMeterAndAMissingOneAreNamed() {
        assertThat(Trial.of(folder, RIG, tariff("gas", "boiler.fuel")).notes()).isEmpty();
        assertThat(Trial.of(folder, RIG, tariff("gas", "boiler.fuel"), tariff("bill", "boiler.electricity"))
                        .notes())
                .singleElement()
                .asString()
                .startsWith("bill reads boiler.electricity, which is always zero");
        assertThat(Trial.of(folder, RIG, tariff("bill", "rig.heat")).notes())
                .singleElement()
                .asString()
                .startsWith("No tariff meters boiler.fuel");
    }

    @Test
    void refusesWhatCannotBe() {
        assertThat(Trial.refusal(folder, RIG, "components.boiler.efficiency=90"))
                .contains("efficiency");
        assertThat(Trial.refusal(folder, RIG, "components.boiler.cycling_loss=10 %"))
                .contains("min_load");
        assertThat(Trial.refusal(folder, RIG, "components.boiler.part_load=[{load: 1, efficiency: 80 %}]"))
                .contains("at full load");
        assertThat(Trial.refusal(folder, RIG, "components.boiler.electric=true", "components.boiler.efficiency=105 %"))
                .contains("above 100 %");
    }
}
