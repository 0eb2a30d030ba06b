package org.brinecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.brinecast.engine.testing.TestPlant;
import org.brinecast.fmu.internal.archive.FmuArchive;
import org.brinecast.fmu.internal.archive.Kind;
import org.brinecast.fmu.internal.instance.Instance;
import org.brinecast.fmu.internal.instance.InstancePlan;
import org.brinecast.fmu.testing.Vessel;
import org.brinecast.scenarios.internal.language.ScenarioReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xml.sax.SAXException;

class PlantFmuTest {
    private static final Path OFFICE = Cli.example("office.yaml");
    private static final String TWO_DAYS = "period.length=2 d";

    @TempDir
    Path folder;

    @Test
    void followsItsInputsAndItsDataFilesAndGoesBackToASavedState() throws IOException, SAXException {
        Vessel.compiler();
        Path file = folder.resolve("office.fmu");
        Cli.run(
                        "fmu",
                        "export",
                        OFFICE,
                        "--set",
                        TWO_DAYS,
                        "--input",
                        "cooling=load.injection",
                        "--output",
                        "brine=field.mean_temperature",
                        "--fmi",
                        3,
                        "--out",
                        file,
                        "--json")
                .json();
        FmuStandardTest.validate(FmuStandardTest.entry(file, "modelDescription.xml"), "fmi3ModelDescription");
        double[] expected = TestPlant.series(
                ScenarioReader.read(OFFICE, List.of(TWO_DAYS, "components.load.injection=30 kW"))
                        .run(seconds -> {}),
                "field.mean_temperature");
        InstancePlan plan = new InstancePlan(
                "plant", Kind.CO_SIMULATION, Map.of(), Map.of(), List.of("cooling"), List.of("brine"), 0);
        double[] cooling = {30e3};
        double[] brine = new double[1];

        try (Instance fmu = Instance.open(FmuArchive.open(file), plan)) {
            fmu.initialise(0, Vessel.DISTANT_STOP, cooling, brine);
            for (int hour = 0; hour < 48; hour += 2) {
                byte[] saved = fmu.save();
                fmu.step(3600.0 * hour, 600, new double[] {99e3}, brine);
                fmu.restore(saved);
                fmu.step(3600.0 * hour, 7200, cooling, brine);
                assertThat(brine[0]).isCloseTo((expected[hour] + expected[hour + 1]) / 2, within(1e-9));
            }
            assertThatThrownBy(() -> fmu.step(3600.0 * 48, 3600, cooling, brine))
                    .hasMessageContaining("the plant's period ends at 2025-01-03");
        }
        assertThat(ProcessHandle.current().children()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "--output=field.mean_temprature | did you mean 'field.mean_temperature'?",
                "--input=load.flow | a plant's FMU needs at least one",
                "--output=time=field.flow | 'time' is taken",
                "--fmi=1 | must be 2 or 3",
                "--component=load | choose a borefield with --component: field"
            })
    void badChoicesAreRefused(String option, String message) {
        Cli cli = Cli.run("fmu", "export", OFFICE, option, "--out", folder.resolve("f.fmu"));

        assertThat(cli.code()).isEqualTo(2);
        assertThat(cli.err()).contains(message);
        assertThat(folder).isEmptyDirectory();
    }
}
