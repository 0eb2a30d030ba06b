package org.brinecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.brinecast.dispatch.internal.check.ScheduleChecker;
import org.brinecast.dispatch.internal.hub.Converter;
import org.brinecast.scenarios.internal.language.Document;
import org.brinecast.scenarios.internal.language.HubReader;
import org.brinecast.scenarios.internal.language.HubScenario;
import org.brinecast.studies.internal.dayahead.DayAheadPlanner;
import org.brinecast.studies.internal.dayahead.SeparateProduction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class DayAheadTest {
    private static final Path JINAN = Cli.example("jinan.yaml");

    @TempDir
    Path out;

    static DayAheadPlanner planner(String... overrides) {
        HubScenario jinan = HubReader.read(Document.open(JINAN, List.of(overrides)));
        return new DayAheadPlanner(jinan.problem(), jinan.keys(), jinan.dayAhead());
    }

    @Test
    void theExamplesPlanIsNearTheProvenBound() {
        JsonNode plan = Cli.run("dispatch", JINAN, "--json", "--out", out).json();

        assertThat(plan.get("gap").asDouble()).isBetween(0.0, 0.02);
        assertThat(plan.get("warm_starts").asInt()).isPositive();
        assertThat(plan.at("/savings/weighted").asDouble())
                .isCloseTo(1 - plan.get("objective").asDouble(), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"0.01, above-gap", "0.5, within-gap"})
    void theStatusComparesTheGapWithTheOneAskedFor(double asked, String status) {
        // Two generations leave the search well short of the optimum.
        JsonNode plan = Cli.run(
                        "dispatch",
                        JINAN,
                        "--set",
                        "dispatch.gap=" + asked,
                        "--set",
                        "day_ahead.generations=2",
                        "--set",
                        "day_ahead.warm_start=false",
                        "--json",
                        "--out",
                        out)
                .json();

        assertThat(plan.get("status").asString()).isEqualTo(status);
        assertThat(plan.get("gap").asDouble() <= asked).isEqualTo(status.equals("within-gap"));
    }

    @Test
    void theSavingsAreThoseOfArithmetic() {
        // At full load the generator meets both demands exactly, from 666.67 kW of gas.
        DayAheadPlanner.Result plan = planner(
                        "hub.demands={electricity: {power: 200 kW}, heat: {power: 320 kW}}",
                        "hub.renewables={}",
                        "prices.electricity=1 CNY/kWh")
                .plan(0, false, 1);

        SeparateProduction.Savings savings =
                plan.separate().savings(plan.exact().totals());
        double gas = 200 / 0.3;
        double boiler = 320 / 0.82;
        assertThat(savings.cost()).isCloseTo(1 - gas * 0.27 / (200 + boiler * 0.27), within(1e-6));
        assertThat(savings.primaryEnergy()).isCloseTo(1 - gas / (3 * 200 + boiler), within(1e-6));
        assertThat(savings.co2()).isCloseTo(1 - gas * 220 / (900 * 200 + boiler * 220), within(1e-6));
        assertThat(savings.index())
                .isCloseTo((savings.cost() + savings.primaryEnergy() + savings.co2()) / 3, within(1e-12));
    }

    @Test
    void evenARandomPlanPassesTheCheckerAndRespectsTheBound() {
        DayAheadPlanner planner = planner("day_ahead.population=4", "day_ahead.generations=1", "dispatch.gap=5 %");
        for (int day = 5; day < 365; day += 30) {
            DayAheadPlanner.Result plan = planner.plan(day, false, day);

            assertThat(ScheduleChecker.faults(plan.problem(), plan.solution().schedule()))
                    .isEmpty();
            assertThat(plan.course().get(0)).isCloseTo(plan.solution().objective(), within(1e-9));
            assertThat(plan.solution().objective())
                    .isGreaterThanOrEqualTo(plan.exact().bound());
        }
    }

    @Test
    void aPolynomialGivesTheCurvesPoints() {
        Converter chiller =
                HubReader.read(Document.open(JINAN, List.of())).problem().hub().converter("absorption_chiller");

        assertThat(chiller.partLoad()).hasSize(9);
        assertThat(chiller.partLoad().get(3).load()).isCloseTo(0.5, within(1e-12));
        assertThat(chiller.partLoad().get(3).relativeEfficiency().get("cold"))
                .isCloseTo(0.55 + 1.15 / 2 - 0.7 / 4, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            day_ahead.day=2024-01-01 | a whole day of the period
            day_ahead.boiler=pgu | just the four converters
            hub.converters.boiler.units=2 | single units
            hub.carriers.heat.spill=false | spill: true
            hub.converters.pgu.part_load_polynomials.heat=[-1, 2] | no positive efficiency at 40 % load
            hub.converters.electric_chiller.capacity=10 kW | cold is short
            """)
    void refusesWhatTheMethodCannotPlan(String override, String message) {
        Cli cli = Cli.run("dispatch", JINAN, "--out", out, "--set", override);

        assertThat(cli.code()).isEqualTo(2);
        assertThat(cli.err()).contains(message).hasLineCount(1);
    }
}
