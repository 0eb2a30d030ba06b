package org.brinecast.fmu.internal.instance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.lang.management.ClassLoadingMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.brinecast.fmu.internal.archive.FmuArchive;
import org.brinecast.fmu.internal.archive.Platform;
import org.brinecast.fmu.internal.calls.FmuFailure;
import org.brinecast.fmu.internal.description.FmiVersion;
import org.brinecast.fmu.internal.description.InterfaceType;
import org.brinecast.fmu.testing.Vessel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Drives the vessel, which refuses any call that the standard forbids, against its closed forms. */
class InstanceTest {
    private static final List<String> INPUTS = List.of("air.T");
    private static final List<String> OUTPUTS = List.of("T", "on", "last_switch", "ticks", "cop", "instances");

    @TempDir
    Path folder;

    private final double[] outputs = new double[OUTPUTS.size()];

    static Stream<Arguments> versionsAndKinds() {
        return Stream.of(2, 3)
                .flatMap(version -> Stream.of(InterfaceType.values()).map(kind -> Arguments.of(version, kind)));
    }

    private FmuArchive archive(int version) throws IOException {
        return FmuArchive.open(new Vessel(version).write(folder.resolve("vessel.fmu")));
    }

    private InstancePlan plan(InterfaceType kind, Map<String, Double> numbers) {
        return new InstancePlan(
                "v", kind, numbers, Map.of("trace", folder.resolve("trace").toString()), INPUTS, OUTPUTS, 1e-9);
    }

    private List<String> trace() throws IOException {
        return Files.readAllLines(folder.resolve("trace"));
    }

    @ParameterizedTest
    @MethodSource("versionsAndKinds")
    void coolsExponentiallyAndFollowsAChangeOfInput(int version, InterfaceType kind) throws IOException {
        try (Instance fmu = Instance.open(archive(version), plan(kind, Map.of("wall.UA", 100.0, "T", 60.0)))) {
            fmu.initialise(0, Vessel.DISTANT_STOP, new double[] {0}, outputs);
            assertThat(outputs[0]).isEqualTo(60);
            fmu.step(0, 10_000, new double[] {0}, outputs);
            assertThat(outputs[0]).isCloseTo(60 / Math.E, within(1e-6));
            fmu.step(10_000, 10_000, new double[] {10}, outputs);
            assertThat(outputs[0]).isCloseTo(10 + (60 / Math.E - 10) / Math.E, within(1e-6));
        }
        assertThat(trace()).endsWith("ExitInitializationMode", "Terminate", "FreeInstance");
    }

    @ParameterizedTest
    @MethodSource("versionsAndKinds")
    void findsStateAndTimeEventsEvenInYearThirty(int version, InterfaceType kind) throws IOException {
        double start = 30 * 365 * 86_400.0;
        Map<String, Double> thermostat = Map.of(
                "wall.UA", 100.0, "power", 5.0, "T", 22.0, "low", 18.0, "high", 22.5, "tick_period", 86_400.0 / 2);
        // With a time constant of 10,000 s it falls towards 0 °C, and rises towards 50 °C.
        double first = 1e4 * Math.log(22 / 18.0);
        double rising = 1e4 * Math.log((50 - 18) / (50 - 22.5));
        double cycle = rising + 1e4 * Math.log(22.5 / 18);
        try (Instance fmu = Instance.open(archive(version), plan(kind, thermostat))) {
            fmu.initialise(start, Vessel.DISTANT_STOP, new double[] {0}, outputs);
            double ticks = outputs[3];
            for (int hour = 0; hour < 24; hour++) {
                fmu.step(start + 3600 * hour, 3600, new double[] {0}, outputs);
                double since = 3600 * (hour + 1) - first;
                boolean on = since % cycle < rising;
                assertThat(outputs[1]).isEqualTo(on ? 1 : 0);
                assertThat(outputs[2] - start)
                        .isCloseTo(first + Math.floor(since / cycle) * cycle + (on ? 0 : rising), within(0.01));
                assertThat(outputs[3] - ticks).isEqualTo(Math.floorDiv(hour + 1, 12));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("versionsAndKinds")
    void repeatsAStepFromAMarkAndFromBytesInAnotherInstance(int version, InterfaceType kind) throws IOException {
        InstancePlan plan =
                plan(kind, Map.of("wall.UA", 100.0, "power", 5.0, "low", 18.0, "high", 22.0, "tick_period", 500.0));
        double[] again = outputs.clone();
        try (Instance fmu = Instance.open(archive(version), plan);
                Instance other = Instance.open(archive(version), plan)) {
            fmu.initialise(0, Vessel.DISTANT_STOP, new double[] {0}, outputs);
            other.initialise(0, Vessel.DISTANT_STOP, new double[] {0}, outputs);
            fmu.step(0, 3600, new double[] {0}, outputs);
            other.restore(fmu.save());
            fmu.mark();
            fmu.step(3600, 3600, new double[] {-9}, outputs);
            fmu.rewind();
            fmu.step(3600, 3600, new double[] {5}, outputs);
            other.step(3600, 3600, new double[] {5}, again);
        }
        assertThat(again).containsExactly(outputs);
        assertThat(outputs[3]).isEqualTo(14);
        assertThat(outputs[5]).as("each has a library of its own").isEqualTo(1);
        assertThat(trace()).filteredOn("state made"::equals).hasSize(2);
        assertThat(trace()).filteredOn("state freed"::equals).hasSize(2);
    }

    @ParameterizedTest
    @MethodSource("versionsAndKinds")
    void makesOnlyTheCallsThatEachStatusStillAllows(int version, InterfaceType kind) throws IOException {
        Map<Double, List<String>> endings = Map.of(
                2.0, List.of("Terminate", "FreeInstance"),
                3.0, List.of("ExitInitializationMode", "FreeInstance"),
                4.0, List.of("ExitInitializationMode"));
        for (double status : endings.keySet()) {
            try (Instance fmu =
                    Instance.open(archive(version), plan(kind, Map.of("failure", status, "fail_at", 50.0)))) {
                fmu.initialise(0, Vessel.DISTANT_STOP, new double[] {0}, outputs);
                fmu.step(0, 50, new double[] {0}, outputs);
                assertThatThrownBy(() -> fmu.step(50, 50, new double[] {0}, outputs))
                        .isInstanceOfSatisfying(
                                FmuFailure.class,
                                failure -> assertThat(failure.isDiscarded()).isEqualTo(status == 2))
                        .hasMessageContaining(
                                List.of("Discard", "Error", "Fatal").get((int) status - 2) + " from fmi" + version)
                        .hasMessageContaining("'T boils over at t = 50")
                        .hasMessageContaining("(code " + (int) status + ", 100%)'");
            }
            assertThat(trace())
                    .endsWith(endings.get(status).toArray(String[]::new))
                    .doesNotContain("FORBIDDEN");
        }
    }

    @ParameterizedTest
    @MethodSource("versionsAndKinds")
    void goesOnAfterAWarningAndStopsOnRequest(int version, InterfaceType kind) throws IOException {
        try (Instance warning = Instance.open(archive(version), plan(kind, Map.of("failure", 1.0)));
                Instance stopping = Instance.open(archive(version), plan(kind, Map.of("failure", 7.0)))) {
            warning.initialise(0, Vessel.DISTANT_STOP, new double[] {0}, outputs);
            warning.step(0, 50, new double[] {0}, outputs);
            assertThat(warning.takeWarning()).contains("Warning", "boils over");
            assertThat(warning.takeWarning()).isEmpty();
            stopping.initialise(0, Vessel.DISTANT_STOP, new double[] {0}, outputs);
            assertThatThrownBy(() -> stopping.step(0, 50, new double[] {0}, outputs))
                    .hasMessageContaining("asked to end the simulation");
        }
    }

    @Test
    void shortensTheIntegratorsStepWhereAModelExchangeRefusesAState() throws IOException {
        Map<String, Double> numbers = Map.of("wall.UA", 1e4, "T", 60.0, "floor", 0.0);
        InstancePlan loose =
                new InstancePlan("v", InterfaceType.MODEL_EXCHANGE, numbers, Map.of(), INPUTS, OUTPUTS, 1e-3);
        try (Instance fmu = Instance.open(archive(3), loose)) {
            fmu.initialise(0, Vessel.DISTANT_STOP, new double[] {0}, outputs);
            fmu.step(0, 3600, new double[] {0}, outputs);
            assertThat(outputs[0]).isBetween(0.0, 1e-3);
        }
    }

    @Test
    void passesArraysAndNarrowTypes() throws IOException {
        List<String> read = List.of("weighted[3]", "small", "weighted[1]", "weighted[2]");
        InstancePlan plan = new InstancePlan(
                "v", InterfaceType.CO_SIMULATION, Map.of("weights[2]", -7.0), Map.of(), List.of("u"), read, 0);
        double[] values = new double[4];
        try (Instance fmu = Instance.open(archive(3), plan)) {
            fmu.initialise(0, Vessel.DISTANT_STOP, new double[] {0.5}, values);
        }
        assertThat(values).containsExactly(1.5, 200, 0.5, -3.5);
    }

    /** The vessel cannot be instantiated unless it finds {@code cop.csv} right where it is told to look. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void tellsTheFmuWhereItsResourcesAreEvenUnderAnAwkwardName(int version) throws IOException {
        FmuArchive archive = archive(version);
        String usual = System.setProperty(
                "java.io.tmpdir",
                Files.createDirectory(folder.resolve("100% my #1")).toString());
        try (Instance fmu = Instance.open(archive, plan(InterfaceType.CO_SIMULATION, Map.of()))) {
            fmu.initialise(0, Vessel.DISTANT_STOP, new double[] {0}, outputs);
        } finally {
            System.setProperty("java.io.tmpdir", usual);
        }
        assertThat(outputs[4]).isEqualTo(4.25);
    }

    @Test
    void instancesThatFollowOneAnotherLeaveNoClassesBehind() throws IOException {
        FmuArchive archive = archive(2);
        InstancePlan plan = plan(InterfaceType.CO_SIMULATION, Map.of());
        ClassLoadingMXBean classes = ManagementFactory.getClassLoadingMXBean();
        Instance.open(archive, plan).close();
        long before = classes.getTotalLoadedClassCount();
        for (int count = 0; count < 50; count++) {
            Instance.open(archive, plan).close();
        }
        assertThat(classes.getTotalLoadedClassCount() - before).isLessThan(50);
    }

    @Test
    void runsInAChildProcessAsInThisOne() throws IOException {
        InstancePlan plan = plan(InterfaceType.CO_SIMULATION, Map.of("wall.UA", 100.0, "T", 60.0, "max_step", 1e4));
        try (Instance fmu = Instance.openInChild(archive(2), plan, Duration.ofMinutes(1))) {
            fmu.initialise(0, Vessel.DISTANT_STOP, new double[] {0}, outputs);
            byte[] atFirst = fmu.save();
            fmu.mark();
            assertThatThrownBy(() -> fmu.step(0, 2e4, new double[] {0}, outputs))
                    .isInstanceOfSatisfying(
                            FmuFailure.class,
                            failure -> assertThat(failure.isDiscarded()).isTrue());
            fmu.rewind();
            fmu.step(0, 1e3, new double[] {9}, outputs);
            fmu.restore(atFirst);
            fmu.step(0, 1e4, new double[] {0}, outputs);
            assertThat(outputs[0]).isCloseTo(60 / Math.E, within(1e-9));
        }
        assertThat(trace()).endsWith("Terminate", "FreeInstance");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "5 | 60 | crashed with SIGSEGV; it last printed 'about to crash'",
                "6 | 1 | did not answer within its timeout of 1 s",
                "9 | 60 | ended its process with the exit code 7"
            })
    void survivesItsChild(double failure, int patience, String message) throws IOException {
        InstancePlan plan = plan(InterfaceType.CO_SIMULATION, Map.of("failure", failure));
        try (Instance fmu = Instance.openInChild(archive(3), plan, Duration.ofSeconds(patience))) {
            fmu.initialise(0, Vessel.DISTANT_STOP, new double[] {0}, outputs);
            assertThatThrownBy(() -> fmu.step(0, 1, new double[] {0}, outputs)).hasMessageContaining(message);
        }
        assertThat(ProcessHandle.current().children()).isEmpty();
    }

    @Test
    void namesWhatIsWrongWithABinary() throws IOException {
        Map<String, byte[]> files = new Vessel(2).texts();
        files.put(Platform.library(FmiVersion.FMI_2, "vessel"), new byte[200]);
        FmuArchive junk = FmuArchive.open(Vessel.zip(folder.resolve("junk.fmu"), files));
        FmuArchive stranger =
                FmuArchive.open(new Vessel(2).replacing("\\{vessel}", "{other}").write(folder.resolve("other.fmu")));
        InstancePlan plan = plan(InterfaceType.CO_SIMULATION, Map.of());
        assertThatThrownBy(() -> Instance.open(junk, plan)).hasMessageContaining("cannot be loaded: vessel.");
        assertThatThrownBy(() -> Instance.open(stranger, plan)).hasMessageContaining("could not be instantiated");
    }
}
