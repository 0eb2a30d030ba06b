package org.brinecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.brinecast.engine.internal.run.RunResult;
import org.brinecast.engine.internal.run.Variable;
import org.brinecast.engine.parameter.Unit;
import org.brinecast.results.internal.format.ResultsReader;
import org.brinecast.results.internal.outputs.Outputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Whatever its sizes, a plant stays physical, and all that is said of it agrees. */
class RandomPlantsTest {
    private static final int PLANTS = 40;
    private static final double ZERO_CELSIUS = 273.15;

    @Test
    void staysPhysicalAndHasOneVerdict(@TempDir Path folder) throws IOException {
        Set<String> seen = new HashSet<>();
        for (int seed = 0; seed < PLANTS; seed++) {
            String yaml = new RandomPlant(seed).yaml();
            VerdictCases cases = new VerdictCases(folder.resolve("plant-" + seed));
            Cli run = cases.command("run", Files.writeString(folder.resolve(seed + ".yaml"), yaml), "--check");
            try {
                assertThat(run.code()).as(run.err()).isIn(0, 3);
                boolean heats = yaml.contains("mode: heating");
                assertAgreement(cases, run, heats ? "heating" : "cooling", yaml.contains("fluid: water"));
                try (ResultsReader stored = ResultsReader.open(cases.folder().resolve("run/results.h5"))) {
                    assertPhysical(stored.result(), heats);
                }
            } catch (AssertionError e) {
                throw new AssertionError("Seed " + seed + ":\n" + yaml + e.getMessage(), e);
            }
            seen.addAll(run.code() == 0 ? List.of("held") : cases.findings());
        }

        assertThat(seen).containsExactlyInAnyOrder("held", "frozen-fluid", "unmet-demand", "limit");
    }

    private static void assertAgreement(VerdictCases cases, Cli run, String mode, boolean onWater) throws IOException {
        JsonNode verdict = cases.json("run/summary.json").get("verdict");
        String text = verdict.get("text").asString();
        boolean held = run.code() == 0;
        String report = Files.readString(cases.folder().resolve("run/report.html"));
        assertThat(verdict.get("held").asBoolean()).isEqualTo(held);
        assertThat(text.contains("holds its limits")).isEqualTo(held);
        assertThat(run.out()).containsIgnoringWhitespaces(text);
        assertThat(report.replace("&#39;", "'")).contains("class=\"verdict" + (held ? "" : " broken") + "\"", text);

        double unmet = cases.last("load.unmet_" + mode, "mean");
        List<String> findings = cases.findings();
        assertThat(findings.isEmpty()).isEqualTo(held);
        assertThat(findings.contains("unmet-demand"))
                .isEqualTo(unmet >= 0.01 * (unmet + cases.last("load." + mode, "mean")));
        assertThat(findings.contains("limit"))
                .isEqualTo(cases.last("field.mean_temperature", "min") < -3
                        || cases.last("field.mean_temperature", "max") > 30);
        if (onWater) {
            assertThat(findings.contains("frozen-fluid"))
                    .isEqualTo(cases.last("heat_pump.source_outlet_temperature", "min") < 0);
        }
    }

    private static void assertPhysical(RunResult result, boolean heats) {
        for (Variable variable : result.variables()) {
            if (variable.unit().equals(Unit.TEMPERATURE)) {
                RunResult.Statistics range = Outputs.statistics(result.years().get(0), variable.name());
                // The coldest of these fluids freezes at -19 °C, and water boils at 100 °C.
                assertThat(range.min() - ZERO_CELSIUS).as(variable.name()).isGreaterThan(-19 - 30);
                assertThat(range.max() - ZERO_CELSIUS).as(variable.name()).isLessThan(100);
            }
        }
        Map<String, double[]> series = result.recording().series();
        for (int row = 0; row < result.recording().rows(); row++) {
            double useful = heats ? series.get("heat_pump.heat")[row] : -series.get("heat_pump.cold")[row];
            double ground = series.get("field.ground_heat")[row];
            double inHeatPump = entropy(series, heats ? "heat_pump.heating" : "heat_pump.cooling", useful, row)
                    + entropy(series, "heat_pump.source", -series.get("heat_pump.source_heat")[row], row);
            double inBorehole =
                    entropy(series, "field.brine", ground, row) - ground / series.get("field.wall_temperature")[row];
            assertThat(inHeatPump).as("entropy made in the heat pump").isGreaterThan(-1e-9);
            assertThat(inBorehole).as("entropy made in the borehole").isGreaterThan(-1e-9);
        }
    }

    /** What a side's fluid gains with this heat, in W/K: ṁ c ln(T_out / T_in). */
    private static double entropy(Map<String, double[]> series, String side, double heat, int row) {
        double in = series.get(side + "_inlet_temperature")[row];
        double rise = series.get(side + "_outlet_temperature")[row] - in;
        return rise == 0 ? heat / in : heat * Math.log1p(rise / in) / rise;
    }
}
