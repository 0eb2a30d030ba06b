package org.brinecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.brinecast.engine.testing.TestPlant.last;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.brinecast.engine.internal.run.RunResult;
import org.brinecast.fmu.testing.Vessel;
import org.brinecast.scenarios.internal.language.ScenarioFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.SAXException;

class FmuExampleTest {
    static Path buildHouse(Path folder) throws IOException, InterruptedException {
        Vessel.compiler();
        Process build = new ProcessBuilder(Cli.example("fmu/build").toString(), folder.toString())
                .redirectErrorStream(true)
                .start();
        String printed = new String(build.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(build.waitFor()).as(printed).isZero();
        return folder.resolve("house.fmu");
    }

    @Test
    void theHouseBuildsAndLosesTheHeatThatItGets(@TempDir Path folder)
            throws IOException, InterruptedException, SAXException {
        Path fmu = buildHouse(folder);
        FmuStandardTest.validate(FmuStandardTest.entry(fmu, "modelDescription.xml"), "fmi2ModelDescription");

        RunResult january = ScenarioFile.open(
                        Cli.example("fmu/house.yaml"), List.of("components.house.file=" + fmu, "period.length=30 d"))
                .scenario()
                .run(seconds -> {});

        // At the steady -4 °C of January, the walls pass 170 W/K, of which the gains give 500 W.
        double room = last(january, "house.room_temperature") - 273.15;
        assertThat(room).isBetween(20.0, 22.0);
        assertThat(-last(january, "house.floor_heat")).isCloseTo(170 * (room + 4) - 500, within(5.0));
        assertThat(january.energy().error()).isLessThan(1e-9);
    }
}
