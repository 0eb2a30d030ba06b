package org.brinecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each case spoils the simplest scenario in one way. */
class BadScenarioTest {
    @TempDir
    Path folder;

    private Path spoilt(String from, String to) throws IOException {
        String text = Files.readString(Cli.example("office.yaml"));
        assertThat(text).contains(from);
        Files.copy(Cli.example("office-load.csv"), folder.resolve("office-load.csv"));
        Files.writeString(folder.resolve("close.csv"), "x,y\n0,0\n5,0\n0.05,0\n");
        Files.writeString(folder.resolve("short.csv"), "extraction_kW\n1\n2\n3\n");
        return Files.writeString(folder.resolve("bad.yaml"), text.replace(from, to));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            office-load.csv, column: ext | none.csv, column: ext | bad.yaml, line 20 | there is no file
            buried_depth | buried_dept | bad.yaml, line 11 | did you mean 'buried_depth'?
            75 mm | 75 | bad.yaml, line 12 | has no unit: add one
            7.2 kg/s | 7.2 kW | bad.yaml, line 19 | use kg/s
            150 m | -150 m | bad.yaml, line 10 | must be above 0
            rectangle: [6, 4], spacing: 7.5 m | file: close.csv | close.csv, line 4 | overlap
            source: field | source: feld | bad.yaml, line 18 | did you mean 'field'?
            office-load.csv, column: ext | short.csv, column: ext | short.csv, line 4 | 8760
            ground-load | groundload | bad.yaml, line 17 | did you mean 'ground-load'?
            mean_temperature | mean_temp | bad.yaml, line 23 | is not an output
            "  load:" | " load:" | bad.yaml, line 16 | not valid YAML
            brinecast: 1 | brinecast: 2 | bad.yaml, line 2 | use a newer brinecast
            name: Office field | extends: bad.yaml | bad.yaml, line 3 | in a circle
            name: Office field | changes: {2030-01-01: {components.field.lenght: 3 m}} | bad.yaml, line 3 | did you mean 'length'?
            name: Office field | changes: {2030-01-01: {period.step: 2 h}} | bad.yaml, line 3 | only a component's keys
            name: Office field | changes: {2030-01-01: {components.x: {type: schedule}}} | bad.yaml, line 3 | components.x
            25 a, step: 1 h} | "900 a, step: 1 s}\\nrecord: {interval: 1 s}" | bad.yaml, line 6 | list fewer under record.series
            """)
    void oneFaultGetsOneMessageAndLeavesEarlierResults(String from, String to, String place, String remedy)
            throws IOException {
        Path out = Files.createDirectory(folder.resolve("out"));
        Files.writeString(out.resolve("summary.json"), "earlier");

        Cli run = Cli.run("run", spoilt(from, to.replace("\\n", "\n")), "--out", out);

        assertThat(run.code()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err().lines()).singleElement().asString().contains(place, remedy);
        assertThat(out.toFile().list()).containsExactly("summary.json");
        assertThat(out.resolve("summary.json")).hasContent("earlier");
    }

    @Test
    void anOpenCircuitNamesItsSides() throws IOException {
        Cli check = Cli.run("check", spoilt("source: field", ""));

        assertThat(check.code()).isEqualTo(2);
        assertThat(check.err()).contains("line 7: components.field: open circuit", "list it under circuits");
    }

    @Test
    void allFaultsComeAtOnceInTheOrderOfTheirLines() throws IOException {
        Path file = spoilt("150 m", "-150 m");
        Files.writeString(
                file,
                Files.readString(file)
                        .replace("75 mm", "75")
                        .replace("flow:", "flw:")
                        .replace("25 a", "25 kg"));

        assertThat(Cli.run("check", file).err().lines().map(line -> line.replaceAll(".*, line (\\d+):.*", "$1")))
                .containsExactly("5", "10", "12", "19");
    }

    @Test
    void aFaultInAnOverrideNamesTheFlag() {
        Cli check = Cli.run("check", Cli.example("office.yaml"), "--set", "components.feld.length=100 m");

        assertThat(check.code()).isEqualTo(2);
        assertThat(check.err()).startsWith("--set components.feld.length=100 m").contains("did you mean 'field'?");
    }

    @Test
    void aliasesCannotBlowAScenarioUp() throws IOException {
        StringBuilder text = new StringBuilder("brinecast: 1\na0: &a0 [x, x, x, x, x, x, x, x]\n");
        for (int i = 1; i < 12; i++) {
            text.append("a%d: &a%d [%s]%n".formatted(i, i, String.join(", ", Collections.nCopies(8, "*a" + (i - 1)))));
        }

        Cli check = Cli.run("check", Files.writeString(folder.resolve("aliases.yaml"), text));

        assertThat(check.code()).isEqualTo(2);
        assertThat(check.err()).contains("aliases included");
    }

    @Test
    void anImplausibleValueRunsWithAWarningOfWhatWasMeant() throws IOException {
        Cli run = Cli.run(
                "run",
                spoilt("2.0 W/(m K)", "33 W/(m K)"),
                "--set",
                "period.length=1 d",
                "--out",
                folder.resolve("out"),
                "--json");

        assertThat(run.err()).contains("line 13", "was 3.3 W/(m K) meant?");
        assertThat(run.json().get("notes").toString()).contains("was 3.3 W/(m K) meant?");
    }
}
