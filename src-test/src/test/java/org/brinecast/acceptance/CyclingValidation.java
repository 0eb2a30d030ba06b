package org.brinecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.brinecast.engine.testing.Manual;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Writes the table of {@code docs/verdict.md}. */
class CyclingValidation {
    private static final List<String> PLANTS = List.of(
            "A resistance | Fixed",
            "A resistance | Runs with the unit",
            "Pipes and grout | Fixed",
            "Pipes and grout | Runs with the unit");

    @Test
    void againstAThermostat(@TempDir Path folder) throws IOException {
        VerdictCases cases = new VerdictCases(folder);
        List<List<String>> plants = CyclingTest.plants().toList();
        List<String> rows = new ArrayList<>(List.of(
                "| Borehole | Brine flow | Thermostat at 1 min, °C | Cycling within 1 h, °C |", "|---|---|---|---|"));
        for (int i = 0; i < plants.size(); i++) {
            double switched = CyclingTest.coldestOutlet(cases, "thermostat", "1 min", plants.get(i));
            double cycling = CyclingTest.coldestOutlet(cases, "on-off", "1 h", plants.get(i));
            assertThat(cycling).isCloseTo(switched, within(0.5));
            rows.add(String.format(Locale.ROOT, "| %s | %.2f | %.2f |", PLANTS.get(i), switched, cycling));
        }
        Manual.write("verdict.md", "cycling", String.join("\n", rows));
    }
}
