package org.brinecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.brinecast.engine.testing.Manual;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No command replaces what it reads, nor in a results folder what brinecast did not write. */
class OverwritingTest {
    private static final String INPUT = "is an input";
    private static final String NOT_OURS = "brinecast did not write this file";
    private static final String LAYOUT = "x,y\n0,0\n8,0\n";
    private static final String FIELD = """
            brinecast: 1
            period: {start: 2025-01-01, length: 30 d, step: 1 d}
            components:
              field:
                type: borefield
                layout: {file: field.csv}
                length: 150 m
                buried_depth: 4 m
                radius: 75 mm
                ground: {conductivity: 2.0 W/(m K), heat_capacity: 2.0 MJ/(m3 K), temperature: 10 C}
                borehole: {resistance: 0.12 m K/W}
                fluid: ethanol 28%
              load: {type: ground-load, source: field, flow: 1 kg/s, extraction: 6 kW}
            limits:
              field.mean_temperature: {min: 0 C}
            study:
              cases:
                as given: {}
            risk:
              samples: 4
              uncertain:
                components.field.ground.temperature: {distribution: normal, sd: 0.5 K}
            optimize:
              maximize: field.mean_temperature.min
              vary:
                components.field.length: {min: 150 m, max: 170 m, step: 10 m}
            """;

    @TempDir
    Path folder;

    private Path scenario;
    private Path layout;
    private Path out;

    @BeforeEach
    void writeScenario() throws IOException {
        scenario = Files.writeString(folder.resolve("site.yaml"), FIELD);
        layout = Files.writeString(folder.resolve("field.csv"), LAYOUT);
        out = folder.resolve("out");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run SITE
            study SITE
            study SITE --shard 1/2
            size SITE
            risk SITE
            optimize SITE
            dispatch scenarios/examples/trigeneration.yaml
            typical-days scenarios/examples/office-load.csv
            validate validation/synthetic.yaml
            validate validation/synthetic.yaml validation/synthetic.yaml
            """)
    void aCommandReplacesItsOwnFilesAndNoOthers(String line) throws IOException {
        List<Object> command = new ArrayList<>();
        for (String word : line.split(" ", -1)) {
            command.add(
                    word.equals("SITE")
                            ? scenario
                            : word.matches(".*/.*\\..*") ? Manual.root().resolve(word) : word);
        }
        command.addAll(List.of("--out", out));
        succeeds(command.toArray());
        succeeds(command.toArray());
        makeAsOfTheFirstRelease();
        succeeds(command.toArray());

        for (Path file : contents().keySet()) {
            if (file.startsWith(out) && !file.toString().matches(".*(\\.case|\\.brinecast-files)")) {
                byte[] ours = Files.readAllBytes(file);
                Files.writeString(file, "mine");
                assertThat(refused(NOT_OURS, command.toArray())).startsWith(file.toString());
                Files.write(file, ours);
            }
        }
    }

    private void makeAsOfTheFirstRelease() throws IOException {
        Files.deleteIfExists(out.resolve(".brinecast-files"));
        Files.deleteIfExists(out.resolve("sized.yaml"));
    }

    @ParameterizedTest
    @CsvSource({"structure, structure.csv", "calibrate, fitted.yaml", "trt, trt.json"})
    void soDoTheSlowerCommands(String name, String file) throws IOException {
        Files.writeString(Files.createDirectory(out).resolve(file), "mine");
        Stream<Object> arguments = switch (name) {
            case "structure" -> Stream.of(Cli.example("structure.yaml"));
            case "calibrate" -> Stream.of(Manual.root().resolve("validation/synthetic.yaml"));
            default ->
                Stream.of(
                        Manual.root().resolve("validation/data/synthetic-trt.csv"),
                        "--length=120",
                        "--radius=0.07",
                        "--heat-capacity=2.2e6",
                        "--temperature=10");
        };
        refused(
                NOT_OURS,
                Stream.concat(Stream.of(name, "--out", out), arguments).toArray());
    }

    @Test
    void anOptimumIsNotReplacedWhileItIsReadOrExtended() throws IOException {
        succeeds("optimize", scenario, "--out", out);
        Path again = Files.writeString(
                folder.resolve("again.yaml"),
                "brinecast: 1\nextends: out/best.yaml\n" + FIELD.substring(FIELD.indexOf("optimize:")));
        refused(INPUT, "optimize", again, "--out", out);
        refused(INPUT, "optimize", again, "--out", folder.resolve("absent/../out"));

        Files.writeString(out.resolve("best.yaml"), FIELD.replace("field.csv", "../field.csv"));
        refused(INPUT, "optimize", out.resolve("best.yaml"), "--out", out);
        refused(NOT_OURS, "optimize", scenario, "--out", out);
    }

    @Test
    void aFileThatOnlyOneCaseReadsIsAnInput() throws IOException {
        Files.writeString(folder.resolve("years.csv"), LAYOUT);
        Files.writeString(
                scenario,
                FIELD.replace("as given: {}", "as given: {}\n    other: {components.field.layout.file: years.csv}"));
        refused(INPUT, "study", scenario, "--out", folder);
    }

    @Test
    void aPlacedLayoutCanBeSizedInItsFolderButNotPlacedAnew() throws IOException {
        Path plot = Files.writeString(folder.resolve("plot.yaml"), """
                brinecast: 1
                extends: site.yaml
                size:
                  find: boreholes
                  plot:
                    outline: [{x: 0 m, y: 0 m}, {x: 20 m, y: 0 m}, {x: 20 m, y: 20 m}, {x: 0 m, y: 20 m}]
                    min_spacing: 7 m
                """);
        succeeds("size", plot, "--out", out);
        makeAsOfTheFirstRelease();
        succeeds("size", plot, "--out", out);
        String placed = "components.field.layout.file=" + out.resolve("layout.csv");
        refused(INPUT, "size", plot, "--set", placed, "--out", out);
        succeeds("size", scenario, "--set", placed, "--out", out);
    }

    @Test
    void aFittedScenarioIsNotReplacedByItsOwnCalibration() throws IOException {
        Path validation = Manual.root().resolve("validation");
        Files.copy(validation.resolve("scenarios/synthetic.yaml"), folder.resolve("fitted.yaml"));
        Path file = Files.writeString(
                folder.resolve("case.yaml"),
                Files.readString(validation.resolve("synthetic.yaml"))
                        .replace("scenarios/synthetic.yaml", "fitted.yaml")
                        .replace(
                                "data/synthetic-trt.csv",
                                validation.resolve("data/synthetic-trt.csv").toString()));
        refused(INPUT, "calibrate", file, "--out", folder);
    }

    @Test
    void anExportSparesTheResultsAndWhatTheRunRead() throws IOException {
        succeeds("run", scenario, "--out", out);
        Path results = out.resolve("results.h5");
        for (Path input : List.of(
                results,
                out.resolve("absent/../results.h5"),
                Files.createSymbolicLink(folder.resolve("soft.csv"), results),
                Files.createLink(folder.resolve("hard.csv"), results),
                Files.createSymbolicLink(folder.resolve("link.csv"), layout),
                layout)) {
            refused(INPUT, "export", out, "--out", input);
        }
        Files.writeString(layout, LAYOUT + "16,0\n");
        refused(INPUT, "export", out, "--out", layout);
        for (Path other :
                List.of(scenario, out.resolve("summary.json"), Files.writeString(out.resolve("notes.csv"), "mine"))) {
            refused("is left as it is", "export", out, "--out", other);
        }

        for (String form : List.of("--series=field.mean_temperature", "--list", "--json", "--list")) {
            succeeds("export", out, form, "--out", out.resolve("series.txt"));
        }
        Path scratch = Files.writeString(folder.resolve("scratch.csv"), "named by the user");
        succeeds("export", out, "--out", scratch);
        assertThat(Files.readString(scratch)).startsWith("time,");
    }

    @Test
    void theOtherExportsSpareTheirInputs() throws IOException {
        refused(INPUT, "fmu", "export", scenario, "--out", Files.createLink(folder.resolve("field.fmu"), layout));
        Path hub = Files.copy(Cli.example("trigeneration.yaml"), folder.resolve("hub.lp"));
        refused(INPUT, "dispatch", hub, "--export", hub);
    }

    @Test
    void initAndExamplesSpareWhatIsThere() throws IOException {
        refused("is left as it is", "init", folder.resolve("absent/../site.yaml"));
        succeeds("init", folder.resolve("first.yaml"));
        succeeds("init", folder.resolve("second.yaml"));
        Files.writeString(folder.resolve("brinecast.schema.json"), "{}");
        refused("is left as it is", "init", folder.resolve("third.yaml"));

        assertThat(Cli.run("examples", "--copy", folder).err()).contains("left as they are: site.yaml");
        assertThat(scenario).hasContent(FIELD);
    }

    private static void succeeds(Object... command) {
        Cli cli = Cli.run(command);
        assertThat(cli.code()).as(cli.err()).isZero();
    }

    private String refused(String reason, Object... command) throws IOException {
        Map<Path, Integer> before = contents();
        Cli cli = Cli.run(command);
        assertThat(cli.err()).as(Arrays.toString(command)).contains(reason);
        assertThat(cli.code()).isEqualTo(2);
        assertThat(cli.out()).isEmpty();
        assertThat(contents()).isEqualTo(before);
        return cli.err();
    }

    private Map<Path, Integer> contents() throws IOException {
        Map<Path, Integer> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(file, Arrays.hashCode(Files.readAllBytes(file)));
            }
        }
        return contents;
    }
}
