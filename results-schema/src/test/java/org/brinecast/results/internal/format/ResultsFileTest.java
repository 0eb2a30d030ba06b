package org.brinecast.results.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.brinecast.results.testing.MadeUpRun.PROVENANCE;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.Dataset;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.brinecast.engine.Plane;
import org.brinecast.engine.internal.run.RunResult;
import org.brinecast.results.testing.MadeUpRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultsFileTest {
    @TempDir
    Path folder;

    @Test
    void readsBackAPlane() throws IOException {
        Plane plane = new Plane(
                "plan",
                "Ground at 50 m",
                "K",
                new Plane.Axis("east", List.of(0.0, 5.0, 10.0)),
                new Plane.Axis("north", List.of(-1.0, 1.0)),
                List.of(new Plane.Frame(86_400, List.of(274.0, 275.0, 276.0, 277.0, 278.0, 279.0))),
                List.of(new Plane.Mark(5, 0, 6, 1)));
        Path file = folder.resolve("plane.h5");
        ResultsFile.write(
                file,
                new MadeUpRun(3, 3600)
                        .celsius("field.mean_temperature", row -> 4)
                        .plane("field", plane)
                        .build(),
                MadeUpRun.PROVENANCE);
        try (ResultsReader reader = ResultsReader.open(file)) {
            assertThat(reader.result().planes()).containsExactly(Map.entry("field.plan", plane));
        }
    }

    @Property(tries = 30, seed = "20180301")
    void readsBackWhatWasWritten(
            @ForAll @IntRange(min = 1, max = 800) int rows,
            @ForAll("steps") int step,
            @ForAll("names") List<String> names,
            @ForAll("texts") String text,
            @ForAll long seed)
            throws IOException {
        Random random = new Random(seed);
        MadeUpRun run = new MadeUpRun(rows, step);
        for (String name : names) {
            switch (random.nextInt(4)) {
                case 0 ->
                    run.celsius(name, row -> random.nextDouble(-60, 150)).limit(name, 260, Double.POSITIVE_INFINITY);
                case 1 -> run.series(name, "W", row -> Double.longBitsToDouble(random.nextLong()));
                case 2 ->
                    run.series(name, "delta K", row -> random.nextGaussian()).limit(name, -2, 2);
                default -> run.unrecorded(name, "1", row -> row).alert(name, text, rows - 1, step);
            }
        }
        assertRoundTrip(
                run.build(), new Provenance(text, text.repeat(2000), Map.of(text, "00"), "1", List.of(text, "")));
    }

    @Provide
    Arbitrary<Integer> steps() {
        return Arbitraries.of(1, 90, 3600, 86_400);
    }

    @Provide
    Arbitrary<List<String>> names() {
        Arbitrary<String> part = Arbitraries.of("field", "time", "min", "lämpö-1", "_", "series");
        return part.flatMap(component -> part.map(variable -> component + "." + variable))
                .list()
                .uniqueElements()
                .ofMaxSize(6);
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.strings().withChars("a /\n\"°ö€地").ofMaxLength(60);
    }

    @Test
    void figuresAndPricesComeBackAsTheyWere() throws Exception {
        RunResult result = new MadeUpRun(375, 86_400)
                .series("grid.price", "money/J", day -> 0x1p-25)
                .withFigures()
                .build();
        try (ResultsReader reader = ResultsReader.open(written(result))) {
            assertThat(reader.result().figures()).isEqualTo(result.figures());
            assertThat(reader.values("grid.price", 0, 1)).containsExactly(0x1p-25 * 3.6e9);
            assertThat(reader.result().recording().series().get("grid.price")).containsOnly(0x1p-25);
        }
    }

    @Test
    void theKeptVersion1FileOpensWhole() throws Exception {
        Path file = Path.of(
                ResultsFileTest.class.getResource("/version-1/results.h5").toURI());
        try (ResultsReader reader = ResultsReader.open(file)) {
            assertThat(reader.result()).usingRecursiveComparison().isEqualTo(MadeUpRun.sample());
            assertThat(reader.provenance()).isEqualTo(PROVENANCE);
        }
    }

    @Test
    void otherProgramsFindCelsiusAndUnixTimes() throws IOException {
        RunResult result = MadeUpRun.sample();
        try (HdfFile hdf = new HdfFile(written(result))) {
            Dataset brine = hdf.getDatasetByPath("series/field/mean_temperature");
            assertThat(hdf.getAttribute("format_version").getData()).isEqualTo(1);
            assertThat((long[]) hdf.getDatasetByPath("time").getData()).startsWith(1_519_862_400L, 1_519_948_800L);
            assertThat(brine.getAttribute("unit").getData()).isEqualTo("degC");
            assertThat(((double[]) brine.getData())[32]).isCloseTo(10.5, within(1e-12));
            Dataset lift = hdf.getDatasetByPath("series/heat_pump/lift");
            assertThat(lift.getAttribute("unit").getData()).isEqualTo("K");
            assertThat((double[]) lift.getData()).containsOnly(35);
        }
        assertThat(result)
                .as("the result after writing")
                .usingRecursiveComparison()
                .isEqualTo(MadeUpRun.sample());
    }

    @Test
    void replacesALongerFileWithTheSameBytesAsANewOne() throws IOException {
        RunResult small = new MadeUpRun(1, 3600).build();
        byte[] fresh = Files.readAllBytes(written(small));
        written(MadeUpRun.sample());
        assertThat(written(small)).hasBinaryContent(fresh);
    }

    @Test
    void refusesANameThatWouldCorruptTheFile() {
        for (String name : List.of("a/b.c", "a.b" + "ö".repeat(127))) {
            RunResult result = new MadeUpRun(1, 60).series(name, "W", row -> 1).build();
            assertThatThrownBy(() -> written(result)).hasMessageContaining("cannot be a name in a results file");
        }
    }

    @Test
    void keepsTheLongestNameThatFits() throws IOException {
        assertRoundTrip(
                new MadeUpRun(1, 60)
                        .series("a." + "b".repeat(254), "W", row -> 1)
                        .build(),
                PROVENANCE);
    }

    @Test
    void saysWhatIsWrongWithAFile() throws IOException {
        byte[] whole = Files.readAllBytes(written(MadeUpRun.sample()));
        assertRefused(folder.resolve("absent.h5"), "no such file");
        assertRefused(Files.writeString(folder.resolve("text.h5"), "time,g\n".repeat(20)), "not an HDF5 file");
        assertRefused(Files.write(folder.resolve("empty.h5"), new byte[0]), "not an HDF5 file");
        for (int length : new int[] {20, 100, whole.length / 2, whole.length - 1}) {
            assertRefused(Files.write(folder.resolve("short.h5"), Arrays.copyOf(whole, length)), "cut short");
        }
        assertRefused(withHeader("other", 1), "does not hold brinecast's results");
        assertRefused(withHeader("brinecast-results", 2), "format version 2, and this brinecast reads up to version 1");
        assertRefused(withHeader("brinecast-results", 1), "damaged");
    }

    private Path withHeader(String format, int version) {
        Path file = folder.resolve(format + version + ".h5");
        try (WritableHdfFile hdf = HdfFile.write(file)) {
            hdf.putAttribute("format", format);
            hdf.putAttribute("format_version", version);
        }
        return file;
    }

    private Path written(RunResult result) throws IOException {
        Path file = folder.resolve("results.h5");
        ResultsFile.write(file, result, PROVENANCE);
        return file;
    }

    private static void assertRefused(Path file, String problem) {
        assertThatThrownBy(() -> {
                    try (ResultsReader reader = ResultsReader.open(file)) {
                        reader.result();
                    }
                })
                .isInstanceOf(UnusableFileException.class)
                .hasMessageStartingWith(file + ": ")
                .hasMessageContaining(problem);
    }

    /** Exact: between -136 °C and 273 °C, subtracting 273.15 from a double loses nothing. */
    private static void assertRoundTrip(RunResult result, Provenance provenance) throws IOException {
        Path file = Files.createTempFile("results", ".h5");
        try {
            ResultsFile.write(file, result, provenance);
            try (ResultsReader reader = ResultsReader.open(file)) {
                RunResult read = reader.result();
                assertThat(reader.provenance()).isEqualTo(provenance);
                assertThat(withoutRecording(read)).isEqualTo(withoutRecording(result));
                assertThat(read.recording().series().keySet())
                        .containsExactlyElementsOf(result.recording().series().keySet());
                result.recording()
                        .series()
                        .forEach((name, values) ->
                                assertThat(read.recording().series().get(name)).isEqualTo(values));
            }
        } finally {
            Files.delete(file);
        }
    }

    private static List<?> withoutRecording(RunResult run) {
        return List.of(
                run.period(),
                run.variables(),
                run.years(),
                run.verdict(),
                run.alerts(),
                run.energy(),
                run.effort(),
                run.recording().start(),
                run.recording().intervalSeconds(),
                run.recording().rows());
    }
}
