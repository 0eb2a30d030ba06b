package org.brinecast.results.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.brinecast.engine.internal.run.RunResult;
import org.brinecast.results.testing.JsonLeaves;
import org.brinecast.results.testing.MadeUpRun;
import org.junit.jupiter.api.Test;

class SummaryFileTest {
    @Test
    void figuresStandByReportingYearAndAnUndefinedOneIsNull() throws IOException {
        StringWriter out = new StringWriter();
        SummaryFile.write(out, new MadeUpRun(375, 86_400).withFigures().build(), MadeUpRun.PROVENANCE);

        assertThat(out.toString()).containsIgnoringWhitespaces("""
                        "grid.cost": {"unit": "EUR", "description": "The <whole> bill.", "whole_run": 1170.5}""", """
                        "reporting_years": [{"year": 1, "start": "2018-03-01T00:00", "end": "2018-09-01T00:00",
                        "figures": {"grid.cost": 1200.5, "accounts.spf": null}}""");
    }

    @Test
    void givesCelsiusAndEachYearsEnergy() throws IOException {
        Map<String, String> summary = summary(MadeUpRun.sample());
        assertThat(summary)
                .containsEntry("/format", "1")
                .containsEntry("/notes/0", "The weather is synthetic.")
                .containsEntry("/units/field.mean_temperature", "degC")
                .containsEntry("/units/heat_pump.lift", "K")
                .containsEntry("/years/1/year", "2")
                .containsEntry("/years/1/start", "2019-03-01T00:00")
                .containsEntry("/years/1/end", "2019-03-11T00:00")
                .containsEntry("/years/1/series/heat_pump.heat/energy_kWh", "480.0") // 2 kW for 240 h
                .containsEntry("/years/1/series/heat_pump.lift/mean", "35.0")
                .containsEntry("/warnings/0/first", "2018-04-10T00:00")
                .containsEntry("/warnings/0/hours", "1.5")
                .containsEntry("/ledger/entries_kWh/heat_pump.heat", "-2000.0")
                .doesNotContainKey("/years/1/series/pump.flow/energy_kWh");
        assertThat(Double.parseDouble(summary.get("/years/0/series/field.mean_temperature/min")))
                .isCloseTo(11.5 - 364 / 32.0, within(1e-12));
    }

    @Test
    void aLimitIsFirstBrokenByTheEarlierOfItsBounds() throws IOException {
        // Above 11.4 °C on days 0 to 3, and below 0 °C on days 369 to 374.
        assertThat(summary(MadeUpRun.sample()))
                .containsEntry("/limits/0/max", "11.4")
                .containsEntry("/limits/0/held", "false")
                .containsEntry("/limits/0/first_broken", "2018-03-01T00:00")
                .containsEntry("/limits/0/hours_broken", "240.0")
                .containsEntry("/limits/0/below_min/first_broken", "2019-03-05T00:00")
                .containsEntry("/limits/0/below_min/year_broken", "2")
                .containsEntry("/limits/1/held", "true")
                .containsEntry("/limits/1/first_broken", "null")
                .containsEntry("/limits/1/min", "null");
    }

    @Test
    void whatIsNotANumberIsNull() throws IOException {
        assertThat(summary(new MadeUpRun(1, 60)
                        .series("a.b", "W", row -> Double.NaN)
                        .build()))
                .containsEntry("/years/0/series/a.b/mean", "null");
    }

    @Test
    void stillWritesAllThatTheKeptVersion1FileHolds() throws Exception {
        String kept = Files.readString(Path.of(
                SummaryFileTest.class.getResource("/version-1/summary.json").toURI()));
        assertThat(summary(MadeUpRun.sample())).containsAllEntriesOf(JsonLeaves.of(kept));
    }

    @Test
    void aFailureToWriteIsAnIoException() throws IOException {
        Writer closed = Writer.nullWriter();
        closed.close();
        assertThatThrownBy(() -> SummaryFile.write(closed, MadeUpRun.sample(), MadeUpRun.PROVENANCE))
                .isInstanceOf(IOException.class);
    }

    private static Map<String, String> summary(RunResult result) throws IOException {
        StringWriter out = new StringWriter();
        SummaryFile.write(out, result, MadeUpRun.PROVENANCE);
        return JsonLeaves.of(out.toString());
    }
}
