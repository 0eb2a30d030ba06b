package org.brinecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** A unit that cycles within a step, against the same unit switched by a thermostat. */
class CyclingTest {
    private static final String WINTER = "period.length=45 d";
    private static final String PIPES =
            "components.field.borehole={fill: {conductivity: 1.6 W/(m K), heat_capacity: 3 MJ/(m3 K)},"
                    + " pipes: {arrangement: single-u, outer_diameter: 40 mm, wall_thickness: 2.4 mm, conductivity: 0.42 W/(m K),"
                    + " shank_spacing: 60 mm}}";

    private VerdictCases cases;

    @BeforeEach
    void chooseFolder(@TempDir Path folder) {
        cases = new VerdictCases(folder);
    }

    private double coldest(String series, String name, String... sets) {
        Cli run = cases.command("run", name, sets);
        assertThat(run.code()).as(run.err()).isZero();
        return cases.last(series, "min");
    }

    /** The thermostat gives 1.0 °C, at steps of 1 h and of 1 min. The mean of running and resting is 2.9 °C. */
    @Test
    void theColdestBrineIsThatWhileItRunsAndALimitSeesIt() {
        assertThat(coldest("field.mean_temperature", "on-off", "limits.field.mean_temperature.min=2 C"))
                .isCloseTo(1.0, within(0.2));
        assertThat(cases.findings()).containsExactly("limit");
    }

    static Stream<List<String>> plants() {
        return Stream.of(
                List.of("components.brine_pump={type: pump, flow: 0.9 kg/s}"),
                List.of("components.brine_pump={type: pump, temperature_difference: 3 K}"),
                List.of("components.brine_pump={type: pump, flow: 0.9 kg/s}", PIPES),
                List.of("components.brine_pump={type: pump, temperature_difference: 3 K}", PIPES));
    }

    /** The swing is some 2 K. The thermostat's cycles are not the assumed ones, so a quarter of that is allowed. */
    @ParameterizedTest
    @MethodSource("plants")
    void theEvaporatorsOutletIsAsColdAsUnderAThermostat(List<String> plant) {
        assertThat(coldestOutlet(cases, "on-off", "1 h", plant))
                .isCloseTo(coldestOutlet(cases, "thermostat", "1 min", plant), within(0.5));
    }

    /** Of the evaporator in one winter, in °C. */
    static double coldestOutlet(VerdictCases cases, String name, String step, List<String> plant) {
        String outlet = "heat_pump.source_outlet_temperature";
        Cli run = cases.command(
                "run",
                name,
                Stream.concat(
                                plant.stream(),
                                Stream.of(WINTER, "period.step=" + step, "record.series=[" + outlet + "]"))
                        .toArray(String[]::new));
        assertThat(run.code()).as(run.err()).isZero();
        return cases.last(outlet, "min");
    }

    @Test
    void anIndicatorsExtremesAreThoseOfTheSummary() {
        String brine = "field.mean_temperature";
        cases.command(
                "run",
                "on-off",
                WINTER,
                "components.accounts.indicators={low: {value: lowest(%1$s), unit: C}, high: {value: highest(%1$s), unit: C}}"
                        .formatted(brine));

        JsonNode figures = cases.json("run/summary.json").at("/reporting_years/0/figures");
        assertThat(figures.get("accounts.low").asDouble()).isCloseTo(cases.last(brine, "min"), within(1e-9));
        assertThat(figures.get("accounts.high").asDouble()).isCloseTo(cases.last(brine, "max"), within(1e-9));
    }

    @Test
    void aCutOutBoundsTheSwing() {
        assertThat(coldest(
                        "field.outlet_temperature", "on-off", WINTER, "components.heat_pump.heating.min_source_in=4 C"))
                .isCloseTo(4, within(1e-6));
    }
}
