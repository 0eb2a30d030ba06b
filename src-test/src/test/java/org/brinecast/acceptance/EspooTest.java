package org.brinecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.brinecast.scenarios.internal.language.ScenarioFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EspooTest {
    @Test
    void theMainJobSaysHowColdTheBrineGetsAndWhen(@TempDir Path out) {
        Cli run = Cli.run("run", Cli.example("espoo.yaml"), "--out", out);

        assertThat(run.code()).as(run.err()).isZero();
        assertThat(run.out().replaceAll("\\s+", " "))
                .contains("2018-03-01", "2048-02-29", "gets as cold as", "The weather is synthetic", "partly fitted")
                .containsPattern("limit of 0 °C on field.mean_temperature is broken .*first in year \\d+");
        assertThat(out.toFile().list()).containsExactlyInAnyOrder("results.h5", "summary.json", "report.html");
    }

    @Test
    void theBuildingHasThePapersTotalsAndTheBrineFallsAsThere() {
        Espoo real = Espoo.run(Espoo.onRealWeather());
        Espoo synthetic = Espoo.run(Espoo.shipped());

        // These three are fitted: the test guards the fit, and proves nothing else.
        assertThat(real.megawattHours("building.heating")).isCloseTo(3260, withinPercentage(2));
        assertThat(real.peakKilowatts()).isCloseTo(1530, withinPercentage(2));
        assertThat(real.megawattHours("field.injection")).isCloseTo(670, withinPercentage(2));

        assertThat(real.fall()).isCloseTo(5.5, within(1.2));
        assertThat(real.furthest(year -> real.coldest(year) - synthetic.coldest(year)))
                .isLessThan(0.5);
    }

    @Test
    void anHourlyStepAgreesWithFiveMinutes() {
        ScenarioFile twoYears = Espoo.shipped().with("period.length", "2 a");
        Espoo hourly = Espoo.run(twoYears);
        Espoo fine = Espoo.run(twoYears.with("period.step", "5 min"));

        assertThat(hourly.furthestEnergy(fine)).isLessThan(0.01);
        assertThat(hourly.furthestExtreme(fine)).isLessThan(0.3);
    }
}
