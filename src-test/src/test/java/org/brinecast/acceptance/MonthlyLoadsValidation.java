package org.brinecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.brinecast.engine.testing.Manual;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Writes the table of {@code docs/monthly-loads.md}. */
@SuppressWarnings("NullAway.Init") // JUnit fills the folder.
class MonthlyLoadsValidation {
    @TempDir
    Path folder;

    @Test
    void lengthsAgainstOtherTools() throws IOException {
        List<String> rows = new ArrayList<>(
                List.of("| Tool | Case | Its length, m | brinecast, m | Difference |", "|---|---|---|---|---|"));
        for (MonthlyCase design : MonthlyCase.ofGheTool()) {
            rows.add(row("GHEtool", design.name(), design));
        }
        for (int depth : new int[] {4, 0}) {
            MonthlyCase design = MonthlyCase.ofEed(depth);
            rows.add(row("EED", design.name() + ", buried " + depth + " m", design));
        }
        Manual.write("monthly-loads.md", "lengths", String.join("\n", rows));
    }

    private String row(String tool, String name, MonthlyCase design) throws IOException {
        double length = design.sized(folder);
        assertThat(length).as(name).isCloseTo(design.length(), withinPercentage(5));
        return String.format(
                Locale.ROOT,
                "| %s | %s | %.1f | %.1f | %+.1f %% |",
                tool,
                name,
                design.length(),
                length,
                100 * (length / design.length() - 1));
    }
}
