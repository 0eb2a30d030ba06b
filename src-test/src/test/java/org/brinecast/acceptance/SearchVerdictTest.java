package org.brinecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** A search cannot pass by giving up its job, or by averaging its peaks away. */
class SearchVerdictTest {
    private static final String THREE_YEARS = "period.length=3 a";
    private static final String BACKUP_SHARE = "components.accounts={type: accounts, indicators: {backup_share:"
            + " {value: total(backup.heat) / total(floor.heating), unit: '%'}}}";
    private static final String NO_CUT_OUT = "components.heat_pump.heating.min_source_in=null";

    private VerdictCases cases;

    @BeforeEach
    void chooseFolder(@TempDir Path folder) {
        cases = new VerdictCases(folder);
    }

    /** Runs what the last sizing wrote, which must hold. */
    private void runSized() {
        Cli run = cases.command("run", cases.folder().resolve("size/sized.yaml"), "--check");
        assertThat(run.code()).as(run.out() + run.err()).isZero();
    }

    private double shareOfTheDemand(String power) {
        return cases.last(power, "mean")
                / (cases.last("floor.heating", "mean") + cases.last("floor.unmet_heating", "mean"));
    }

    @Test
    void sizeKeepsTheFluidLiquid() {
        cases.length("frozen", THREE_YEARS);
        runSized();

        assertThat(cases.last("field.inlet_temperature", "min")).isBetween(0.0, 0.01);
    }

    /** The cut-out never acts from 178.5 m on. */
    @ParameterizedTest
    @CsvSource({"cutout, floor.unmet_heating", "backup, backup.heat"})
    void sizeServesTheHouseInSpiteOfACutOut(String name, String givenUp) {
        assertThat(cases.length(name, "size={resolution: 0.5 m}")).isBetween(0.9 * 178.5, 178.5);
        runSized();

        assertThat(shareOfTheDemand(givenUp)).isBetween(0.008, 0.01);
    }

    @Test
    void aLimitOnTheBackupsShareTakesThePlaceOfOnePerCent() {
        cases.length("backup", THREE_YEARS, BACKUP_SHARE, "limits.accounts.backup_share.max=5 %");
        runSized();

        assertThat(shareOfTheDemand("backup.heat")).isBetween(0.049, 0.05);
    }

    @Test
    void aLimitOnAFigureThatSaysNothingOfTheBackupAllowsItNothing() {
        cases.length(
                "backup",
                THREE_YEARS,
                "components.accounts={type: accounts, indicators: {spf: {value: total(heat_pump.heat) / total(heat_pump.electricity)}}}",
                "limits.accounts.spf.min=2");
        runSized();

        assertThat(shareOfTheDemand("backup.heat")).isLessThan(0.01);
    }

    @Test
    void aGuardWrittenAsARuleCountsAsACutOut() {
        cases.length(
                "backup",
                THREE_YEARS,
                NO_CUT_OUT,
                "components.guard={type: rule, value: heat_pump.source_inlet_temperature > 0 C}",
                "components.heat_pump.heating.enable=guard.value");
        runSized();

        assertThat(shareOfTheDemand("backup.heat")).isBetween(0.001, 0.01);
    }

    @Test
    void aBackupForPeaksThatTheHeatPumpIsTooSmallForIsNoGivingUp() {
        cases.length("backup", THREE_YEARS, "components.heat_pump.heating.rating.capacity=3.5 kW");
        runSized();

        assertThat(shareOfTheDemand("backup.heat")).isGreaterThan(0.1);
    }

    @Test
    void aCostControlsGuardCountsAsACutOut() {
        Cli risk = cases.command(
                "risk",
                Cli.example("espoo.yaml"),
                "--check",
                "period.length=1 a",
                "components.field.length=150 m",
                "components.control.guard={temperature: field.mean_temperature, min: 2 C}",
                "risk={samples: 2, uncertain: {components.field.ground.conductivity: {distribution: normal, sd: 1 %}}}");

        assertThat(risk.code()).as(risk.err()).isEqualTo(3);
        assertThat(cases.json("risk/risk.json").get("limits").findValuesAsString("kind"))
                .contains("held-back");
    }

    @ParameterizedTest
    @CsvSource({"frozen, 150 m, frozen-fluid", "cutout, 100 m, unmet-demand", "backup, 100 m, held-back"})
    void riskCountsWhatFailsWithoutALimit(String name, String length, String kind) {
        Cli risk = cases.command(
                "risk",
                name,
                "--check",
                THREE_YEARS,
                "components.field.length=" + length,
                "risk={samples: 4, uncertain: {components.field.ground.conductivity: {distribution: normal, sd: 2 %}}}");

        assertThat(risk.code()).as(risk.err()).isEqualTo(3);
        JsonNode result = cases.json("risk/risk.json");
        assertThat(result.get("probability").asDouble()).isEqualTo(1);
        assertThat(result.get("limits").findValuesAsString("kind")).contains(kind);
    }

    @Test
    void optimizeDoesNotLeaveTheJobToTheBackup() {
        Cli optimum = cases.command(
                "optimize",
                "backup",
                "--json",
                THREE_YEARS,
                "optimize={method: grid, minimize: field.mean_temperature.mean,"
                        + " vary: {components.field.length: {min: 20 m, max: 260 m, step: 80 m}}}");

        assertThat(optimum.json().get("values").get("components.field.length").asString())
                .startsWith("180");
    }

    @Test
    void aLongStepGivesNoShorterFieldAndNoLowerRisk() {
        String days = "period.step=1 d";
        double hourly = cases.length("office-monthly");
        assertThat(cases.length("office-monthly", days)).isEqualTo(hourly);
        runSized();
        assertThat(cases.json("run/summary.json").at("/period/step_s").asInt()).isEqualTo(3600);

        Cli risk = cases.command(
                "risk",
                "office-monthly",
                "--json",
                days,
                "components.field.length=145 m",
                "risk={samples: 2, uncertain: {components.field.ground.conductivity: {distribution: normal, sd: 0.1 %}}}");
        assertThat(risk.json().get("probability").asDouble()).isEqualTo(1);
    }

    @Test
    void whenNothingHoldsSizeStillWritesItsTrialsItsNearestLayoutAndItsReport() throws IOException {
        String plot = "size={find: boreholes, plot: {min_spacing: 7 m, outline: [{x: 0 m, y: 0 m}, {x: %1$s m, y: 0 m},"
                + " {x: %1$s m, y: 14 m}, {x: 0 m, y: 14 m}]}}";
        assertThat(cases.command("size", "office-monthly", THREE_YEARS, plot.formatted(70))
                        .code())
                .isZero();
        runSized();

        Cli size = cases.command("size", "office-monthly", THREE_YEARS, plot.formatted(14));

        Path folder = cases.folder().resolve("size");
        assertThat(size.code()).isEqualTo(2);
        assertThat(size.err()).contains("9 boreholes comes nearest");
        assertThat(Sheet.read(folder.resolve("layout.csv")).rows()).hasSize(9);
        assertThat(Sheet.read(folder.resolve("trials.csv")).texts("status"))
                .contains("broken")
                .doesNotContain("held");
        assertThat(folder.resolve("report.html")).content().contains("class=\"verdict broken\"");
        assertThat(cases.json("size/size.json").get("boreholes").isNull()).isTrue();
        assertThat(folder.resolve("sized.yaml")).doesNotExist();
    }
}
