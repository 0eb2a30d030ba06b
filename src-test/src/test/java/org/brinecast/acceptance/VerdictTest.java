package org.brinecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.brinecast.results.internal.format.ResultsReader;
import org.brinecast.results.internal.wording.Findings;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** What fails a plant, and that every output says the same of it. */
class VerdictTest {
    private static final String TWO_YEARS = "period.length=2 a";
    private static final String SHORT = "components.field.length=20 m";
    private static final String UNMET_SHARE =
            "components.accounts={type: accounts, indicators: {unmet: {value: total(floor.unmet_heating), unit: MWh},"
                    + " share: {value: unmet / (unmet + total(floor.heating)), unit: '%'}}}";
    /** It gives some 4 kW, of January's 5.2 kW. */
    private static final String SMALL = "components.heat_pump.heating.rating.capacity=4 kW";

    private VerdictCases cases;

    @BeforeEach
    void chooseFolder(@TempDir Path folder) {
        cases = new VerdictCases(folder);
    }

    @Test
    void frozenWaterFailsThePlantAndIsToldFirst() throws IOException {
        Cli run = cases.command("run", "frozen", "--check", TWO_YEARS);

        String verdict = "The plant fails in year 2 of 2: the water in circuit 'brine' freezes.";
        assertThat(run.code()).isEqualTo(3);
        assertThat(run.out().lines().skip(3)).first().isEqualTo(verdict);
        assertThat(cases.findings()).containsExactly("frozen-fluid");
        assertThat(cases.json("run/summary.json").at("/limits/0/held").asBoolean())
                .isTrue();
        try (ResultsReader stored = ResultsReader.open(cases.folder().resolve("run/results.h5"))) {
            assertThat(Findings.verdict(stored.result())).isEqualTo(verdict);
        }
    }

    @Test
    void unmetDemandFailsARunAndAStudysCase() throws IOException {
        assertThat(cases.command("run", "cutout", "--check", TWO_YEARS, SHORT).code())
                .isEqualTo(3);
        assertThat(cases.findings()).containsExactly("unmet-demand");

        Cli study = cases.command(
                "study",
                "cutout",
                "--check",
                TWO_YEARS,
                "study={cases: {short: {components.field.length: 20 m}, long: {}}}");

        assertThat(study.code()).isEqualTo(3);
        Sheet sheet = Sheet.read(cases.folder().resolve("study/cases.csv"));
        assertThat(sheet.texts("status")).containsExactly("broken", "held");
        assertThat(sheet.texts("findings").get(0))
                .startsWith("The unmet share of the heating of 'floor' is at least 1 %");
    }

    @Test
    void aGroundLoadWithoutFlowIsUnmet() {
        assertThat(cases.command("run", "office-monthly", "--check", TWO_YEARS, "components.load.flow=0 kg/s")
                        .code())
                .isEqualTo(3);
        assertThat(cases.findings()).containsOnly("unmet-demand");
    }

    @Test
    void hotWaterThatNothingMeetsIsUnmet() {
        cases.command("run", Cli.example("espoo.yaml"), "period.length=10 d", "components.district.hot_water=0 W");

        assertThat(cases.json("run/summary.json").at("/verdict/text").asString())
                .endsWith("'building' lacks 100 % of its hot water.");
    }

    @Test
    void theScenariosOwnBoundOnUnmetDemandTakesThePlaceOfOnePerCent() {
        assertThat(cases.command("run", "house", "--check", TWO_YEARS, SMALL).code())
                .isEqualTo(3);
        assertThat(cases.command("run", "house", "--check", TWO_YEARS, SMALL, "limits.floor.unmet_heating.max=3 kW")
                        .code())
                .isZero();
        assertThat(cases.command(
                                "run",
                                "house",
                                "--check",
                                TWO_YEARS,
                                SMALL,
                                UNMET_SHARE,
                                "limits.accounts.share.max=30 %")
                        .code())
                .isZero();

        cases.command("run", "house", TWO_YEARS, SMALL, UNMET_SHARE, "limits.accounts.share.max=2 %");
        assertThat(cases.findings()).containsExactly("limit");
    }

    @Test
    void aLimitOnAnotherFigureExcusesNoUnmetDemand() {
        cases.command(
                "run",
                "house",
                TWO_YEARS,
                SMALL,
                "components.accounts={type: accounts, indicators: {brine: {value: lowest(field.mean_temperature), unit: C}}}",
                "limits.accounts.brine.min=-3 C");

        assertThat(cases.findings()).containsExactly("unmet-demand");
        assertThat(cases.json("run/summary.json")
                        .at("/verdict/margins/1/reached")
                        .asDouble())
                .isCloseTo(cases.last("field.mean_temperature", "min"), within(1e-9));
    }

    @Test
    void aFigureThatIsUndefinedDoesNotHoldItsLimit() {
        Cli run = cases.command(
                "run",
                "house",
                "--check",
                TWO_YEARS,
                "components.floor.demand=0 W",
                "components.accounts={type: accounts, indicators: {spf: {value: total(heat_pump.heat) / total(heat_pump.electricity)}}}",
                "limits.accounts.spf.min=3");

        assertThat(run.code()).isEqualTo(3);
        assertThat(run.out()).contains("accounts.spf is undefined");
    }

    @Test
    void aMonthlyLimitSeesTheMeanOfEachMonthAndNotItsPeak() throws IOException {
        String limit = "limits={field.inlet_temperature: {min: -5 C, monthly_mean: {min: %s C}}}";
        assertThat(cases.command("run", "office-monthly", "--check", "period.length=1 a", limit.formatted(4))
                        .code())
                .isZero();
        double[] january;
        try (ResultsReader stored = ResultsReader.open(cases.folder().resolve("run/results.h5"))) {
            january = stored.values("field.inlet_temperature", 0, (31 + 28) * 24);
        }
        double coldest = Math.min(
                Arrays.stream(january, 0, 31 * 24).average().orElseThrow(),
                Arrays.stream(january, 31 * 24, january.length).average().orElseThrow());

        assertThat(cases.last("field.inlet_temperature", "min")).isLessThan(4);
        assertThat(cases.json("run/summary.json")
                        .at("/verdict/margins/1/reached")
                        .asDouble())
                .isCloseTo(coldest, within(1e-9));
        assertThat(cases.command("run", "office-monthly", "period.length=1 a", limit.formatted(coldest + 0.01))
                        .out())
                .containsIgnoringWhitespaces(
                        "the monthly mean of the brine temperature at the inlet of the field falls below");
    }

    @Test
    void anEvaporatorsOutletCanBePlottedLimitedAndControlled() {
        String outlet = "heat_pump.source_outlet_temperature";
        Cli run = cases.command(
                "run",
                "house",
                "--check",
                TWO_YEARS,
                "components.heat_pump.part_load=null",
                "components.alarm={type: rule, value: " + outlet + " < 1 C}",
                "components.meter={type: rule, value: heat_pump.source_flow, unit: kg/s}",
                "limits." + outlet + ".min=1 C");

        assertThat(run.code()).isEqualTo(3);
        assertThat(Cli.run("export", cases.folder().resolve("run/results.h5"), "--series", outlet)
                        .out())
                .hasLineCount(1 + 2 * 8760);
        assertThat(cases.last(outlet, "min")).isEqualTo(cases.last("field.inlet_temperature", "min"));
        assertThat(cases.last("heat_pump.source_flow", "mean")).isEqualTo(0.5);
        // The rule sees each hour one step later.
        assertThat(cases.json("run/summary.json").findValues("alarm.value").stream()
                        .filter(JsonNode::isObject)
                        .mapToDouble(year -> 8760 * year.get("mean").asDouble())
                        .sum())
                .isCloseTo(
                        cases.json("run/summary.json")
                                .at("/limits/1/hours_broken")
                                .asDouble(),
                        within(1.001));
    }

    @Test
    void eachSourceHasItsShareAndRegenerationIsNone() {
        cases.command(
                "run",
                "backup",
                TWO_YEARS,
                SMALL,
                "components.recharge={type: fluid-source, temperature: 12 C, flow: 0.5 kg/s}",
                "components.brine_pump=null",
                "circuits.brine=[recharge, field, heat_pump.source]");

        JsonNode summary = cases.json("run/summary.json");
        JsonNode sources = summary.at("/verdict/sources");
        assertThat(sources.findValuesAsString("source")).containsExactly("heat_pump", "backup");
        assertThat(sources.get(1).get("share").asDouble())
                .isCloseTo(energy(summary, "backup.heat") / energy(summary, "floor.heating"), within(1e-9))
                .isPositive();
    }

    private static double energy(JsonNode summary, String power) {
        return summary.get("years").findValues(power).stream()
                .mapToDouble(year -> year.get("energy_kWh").asDouble())
                .sum();
    }

    @Test
    void anImpossibleTemperatureStopsTheRunWhichKeepsItsLastDaysAndTheEarlierResults() throws IOException {
        cases.command("run", "office-monthly", TWO_YEARS);
        Path lastDays = cases.folder().resolve("run/last-days.csv");
        String before = Files.readString(cases.folder().resolve("run/summary.json"));

        Cli run = cases.command("run", "office-monthly", TWO_YEARS, "components.field.length=6 m");

        assertThat(run.code()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("load drove the ethanol 28% in circuit load to -1", lastDays.toString());
        double[] brine = Sheet.read(lastDays).numbers("load.fluid_outlet_temperature [degC]");
        assertThat(brine).hasSizeGreaterThan(3 * 24);
        assertThat(brine[brine.length - 1]).isLessThan(-100).isLessThan(brine[brine.length - 2]);
        assertThat(cases.folder().resolve("run/summary.json")).hasContent(before);

        cases.command("run", "office-monthly", TWO_YEARS);
        assertThat(lastDays).doesNotExist();
    }
}
