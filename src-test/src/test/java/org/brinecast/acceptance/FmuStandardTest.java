package org.brinecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.brinecast.fmu.internal.archive.FmuArchive;
import org.brinecast.fmu.internal.description.InterfaceType;
import org.brinecast.fmu.internal.export.CCompiler;
import org.brinecast.fmu.internal.instance.Instance;
import org.brinecast.fmu.internal.instance.InstancePlan;
import org.brinecast.fmu.testing.Vessel;
import org.javafmi.proxy.Status;
import org.javafmi.wrapper.Simulation;
import org.javafmi.wrapper.v2.Access;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.SAXException;

/** Holds our FMUs and our importer against the standard's schemas, and against JavaFMI. */
class FmuStandardTest {
    private static final List<String> INPUTS = List.of("inlet_temperature", "mass_flow");
    private static final String OUTLET = "outlet_temperature";

    @TempDir
    static Path folder;

    @BeforeAll
    static void export() {
        Vessel.compiler();
        for (int version = 2; version <= 3; version++) {
            Cli.run("fmu", "export", Cli.example("office.yaml"), "--fmi", version, "--out", field(version), "--json")
                    .json();
        }
    }

    private static Path field(int version) {
        return folder.resolve(version + ".fmu");
    }

    private static Instance ours(Path fmu, Map<String, Double> numbers, List<String> inputs, String output) {
        return Instance.open(
                FmuArchive.open(fmu),
                new InstancePlan("ours", InterfaceType.CO_SIMULATION, numbers, Map.of(), inputs, List.of(output), 0));
    }

    static String entry(Path fmu, String name) throws IOException {
        try (ZipFile zip = new ZipFile(fmu.toFile())) {
            return new String(zip.getInputStream(zip.getEntry(name)).readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** The schema is named as in the standard, such as {@code fmi2ModelDescription}. */
    static void validate(String xml, String schema) throws IOException, SAXException {
        String resource = "/org/intocps/fmi/jnifmuapi/%s/schemas/%s.xsd".formatted(schema.substring(0, 4), schema);
        SchemaFactory.newDefaultInstance()
                .newSchema(FmuStandardTest.class.getResource(resource))
                .newValidator()
                .validate(new StreamSource(new StringReader(xml)));
    }

    @Test
    void descriptionsFollowTheSchemas() throws IOException, SAXException {
        String second = entry(field(2), "modelDescription.xml");
        validate(second, "fmi2ModelDescription");
        validate(entry(field(3), "modelDescription.xml"), "fmi3ModelDescription");
        validate(entry(field(3), "sources/buildDescription.xml"), "fmi3BuildDescription");
        assertThatThrownBy(() -> validate(second.replace("\"input\"", "\"in\""), "fmi2ModelDescription"))
                .isInstanceOf(SAXException.class);
    }

    /** One program holds the sources of two FMUs, and calls each by the name that the standard gives. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void sourcesCarryTheirModelsPrefixUnlessItIsOverridden(int version, @TempDir Path work)
            throws IOException, InterruptedException {
        try (ZipFile zip = new ZipFile(field(version).toFile())) {
            for (ZipEntry file : Collections.list(zip.entries())) {
                if (file.getName().matches("sources/.+")) {
                    Files.copy(
                            zip.getInputStream(file),
                            work.resolve(file.getName().substring("sources/".length())));
                }
            }
        }
        Files.writeString(work.resolve("main.c"), """
                const char *field_fmi#GetVersion(void), *other_fmi#GetVersion(void), *fmi#GetVersion(void);
                int main(void) { return *field_fmi#GetVersion() + *other_fmi#GetVersion() + *fmi#GetVersion() - 3 * '0'; }
                """.replace("#", String.valueOf(version)));
        String source = "fmi" + version + ".c";
        CCompiler compiler = Vessel.compiler();

        compiler.run(work, List.of("-c", source, "-o", "a.o"));
        compiler.run(work, List.of("-c", source, "-o", "b.o", "-DFMI" + version + "_FUNCTION_PREFIX=other_"));
        compiler.run(work, List.of("-c", source, "-o", "c.o", "-DFMI" + version + "_OVERRIDE_FUNCTION_PREFIX"));
        compiler.run(work, List.of("main.c", "a.o", "b.o", "c.o", "-o", "linked", "-lm"));

        assertThat(new ProcessBuilder(work.resolve("linked").toString()).start().waitFor())
                .isEqualTo(3 * version);
        assertThat(entry(field(version), "documentation/externalDependencies.txt"))
                .contains("C standard library");
    }

    @Test
    void javaFmiStepsTheFieldAsWeDo() {
        Simulation theirs = new Simulation(field(2).toString());
        double[] outlet = new double[1];
        try (Instance second = ours(field(2), Map.of(), INPUTS, OUTLET);
                Instance third = ours(field(3), Map.of(), INPUTS, OUTLET)) {
            assertThat(theirs.init(0)).isEqualTo(Status.OK);
            assertThat(theirs.read(OUTLET).asDouble()).isCloseTo(283.15, within(1e-9));
            second.initialise(0, Vessel.DISTANT_STOP, new double[] {283.15, 0}, outlet);
            third.initialise(0, Vessel.DISTANT_STOP, new double[] {283.15, 0}, outlet);
            for (int hour = 0; hour < 500; hour++) {
                double[] inputs = {278 + 4 * Math.sin(hour / 5.0), hour % 7 * 1.5};
                theirs.write(INPUTS.toArray(String[]::new)).with(inputs);
                assertThat(theirs.doStep(3600)).isEqualTo(Status.OK);
                for (Instance fmu : List.of(second, third)) {
                    fmu.step(3600.0 * hour, 3600, inputs, outlet);
                    assertThat(outlet[0])
                            .isEqualTo(theirs.read(OUTLET).asDouble())
                            .isBetween(274.0, 283.16);
                }
            }
            assertThat(outlet[0]).isLessThan(282);
        } finally {
            theirs.terminate();
        }
    }

    @Test
    void javaFmiStepsTheVesselThroughItsEventsAsWeDo() throws IOException {
        Path vessel = new Vessel(2).write(folder.resolve("vessel.fmu"));
        Map<String, Double> thermostat = Map.of("wall.UA", 100.0, "power", 5.0, "low", 18.0, "high", 22.0);
        Simulation theirs = new Simulation(vessel.toString());
        double[] temperature = new double[1];
        try (Instance fmu = ours(vessel, thermostat, List.of("air.T"), "T")) {
            thermostat.forEach((name, value) -> theirs.write(name).with(value));
            assertThat(theirs.init(0, Vessel.DISTANT_STOP)).isEqualTo(Status.OK);
            fmu.initialise(0, Vessel.DISTANT_STOP, new double[] {20}, temperature);
            for (int hour = 0; hour < 48; hour++) {
                double air = -hour / 4.0;
                theirs.write("air.T").with(air);
                assertThat(theirs.doStep(3600)).isEqualTo(Status.OK);
                fmu.step(3600.0 * hour, 3600, new double[] {air}, temperature);
                assertThat(temperature[0])
                        .isEqualTo(theirs.read("T").asDouble())
                        .isBetween(18.0, 22.0);
            }
        } finally {
            theirs.terminate();
        }
    }

    @Test
    void theFieldRefusesWhatTheStandardForbidsAndStartsAfreshOnReset() {
        Simulation theirs = new Simulation(field(2).toString());
        Access calls = new Access(theirs);
        try {
            theirs.init(0);
            theirs.write(INPUTS.toArray(String[]::new)).with(275.0, 5.0);
            assertThat(calls.doStep(0, 3600)).isEqualTo(Status.OK);
            assertThat(calls.enterInitializationMode()).isEqualTo(Status.ERROR);
            assertThat(calls.doStep(3600, 3600)).as("after an error").isEqualTo(Status.ERROR);
            assertThat(calls.reset()).isEqualTo(Status.OK);
            assertThat(calls.enterInitializationMode()).isEqualTo(Status.OK);
            assertThat(calls.exitInitializationMode()).isEqualTo(Status.OK);
            assertThat(calls.doStep(0, 3600)).isEqualTo(Status.OK);
            assertThat(theirs.read(OUTLET).asDouble()).isCloseTo(283.15, within(1e-9));
        } finally {
            theirs.terminate();
        }
    }

    @Test
    void theFieldRefusesAFlowBackwards() {
        try (Instance fmu = ours(field(3), Map.of(), INPUTS, OUTLET)) {
            fmu.initialise(0, Vessel.DISTANT_STOP, new double[] {280, 0}, new double[1]);
            assertThatThrownBy(() -> fmu.step(0, 60, new double[] {280, -1}, new double[1]))
                    .hasMessageContaining("mass_flow is -1 kg/s, but must not be negative");
        }
    }
}
