package org.brinecast.scenarios.components;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The step that shows the finest detail of a scenario's loads. */
class TimeDetailTest {
    private static final String PLANT = """
            period: {start: 2025-01-01, length: 2 d, step: %s}
            components:
              load: {type: ground-load, source: well.primary, flow: 1 kg/s, extraction: %s}
              well: {type: heat-exchanger, effectiveness: 80 %%}
              water: {type: fluid-source, source: well.secondary, flow: 2 kg/s, temperature: 10 C}
            """;

    @TempDir
    Path folder;

    private int detail(String step, String load) {
        int seconds = Trial.read(folder, PLANT.formatted(step, load)).detailSeconds();
        assertThat(Trial.read(folder, PLANT.formatted(seconds + " s", load)).detailSeconds())
                .as("the detail at that step")
                .isEqualTo(seconds);
        return seconds;
    }

    private static String twelve(String value) {
        return Collections.nCopies(12, value).toString();
    }

    @ParameterizedTest
    @CsvSource({
        "1 d, 4 h, 3600",
        "1 d, 48 h, 3600",
        "1 h, 4 h, 3600",
        "1 h, 30 min, 1800",
        "1 h, 90 min, 1800",
        "5 min, 4 h, 300"
    })
    void aMonthlyPeakSetsTheStep(String step, String duration, int seconds) {
        assertThat(detail(
                        step,
                        "{monthly: %s, peaks: %s, peak_duration: %s}"
                                .formatted(twelve("1 kW"), twelve("3 kW"), duration)))
                .isEqualTo(seconds);
    }

    @ParameterizedTest
    @CsvSource({
        "1 h, 900, 900",
        "1 d, 3600, 3600",
        "1 d, 21600, 3600",
        "1 d, 86400, 86400",
        "1 h, 20, 60",
        "10 s, 20, 10"
    })
    void theRowsOfAFileSetTheStep(String step, int spacing, int seconds) throws IOException {
        Files.writeString(
                folder.resolve("q.csv"),
                IntStream.range(0, 2 * 86_400 / spacing)
                        .mapToObj(row -> row * spacing + "," + (1 + row % 3))
                        .collect(Collectors.joining("\n", "time_s,q_kW\n", "\n")));
        assertThat(detail(step, "{file: q.csv}")).isEqualTo(seconds);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1 d | 3 kW | 86400
            1 d | {monthly: [1 kW, 2 kW, 1 kW, 2 kW, 1 kW, 2 kW, 1 kW, 2 kW, 1 kW, 2 kW, 1 kW, 2 kW]} | 86400
            1 d | {daily: {"07:00": 3 kW, "17:00": 0 kW}} | 3600
            1 h | {daily: {"07:00": 3 kW, "07:15": 0 kW}} | 900
            1 d | {from: {2025-01-01: 1 kW, "2025-01-01 12:00": 5 kW, "2025-01-01 12:30": 1 kW}} | 1800
            """)
    void switchingSetsTheStepOnlyWhereItFallsWithinSteps(String step, String load, int seconds) {
        assertThat(detail(step, load)).isEqualTo(seconds);
    }
}
