package org.brinecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.brinecast.scenarios.internal.language.ScenarioFile;
import org.brinecast.studies.internal.optimize.Optimization;
import org.brinecast.studies.internal.run.Batch;
import org.brinecast.studies.internal.run.LocalExecutor;
import org.brinecast.studies.internal.run.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class OptimizeTest {
    private static final String LENGTH = "components.field.length";
    private static final String PRICED = """
              economics: {type: economics, interest_rate: 0 %, life: 10 a, investments: {field: {per_length: 40 EUR/m}}}
            """;
    private static final String CHEAPEST = PRICED + """
            optimize:
              minimize: economics.investment
              vary:
                components.field.length: {min: 200 m, max: 900 m, step: 2 m}
            """;

    @TempDir
    Path folder;

    private Cli optimize(String more, Object... options) throws IOException {
        return Cli.run(Stream.concat(
                        Stream.of("optimize", OneBorehole.write(folder, more), "--out", folder.resolve("out")),
                        Stream.of(options))
                .toArray());
    }

    /** The line source's length for a drop of the brine, in K, after some years. */
    private static double lengthFor(double drop, double years) {
        return IntStream.range(200, 900)
                .filter(length -> OneBorehole.drop(length, years) <= drop)
                .findFirst()
                .orElseThrow();
    }

    private static double metres(JsonNode design) {
        return Double.parseDouble(design.get("values").get(LENGTH).asString().replace(" m", ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"genetic", "swarm", "grid"})
    void findsTheLengthOfTheClosedFormAndWritesAScenarioThatRuns(String method) throws IOException {
        JsonNode found = optimize(
                        CHEAPEST,
                        "--json",
                        "--set",
                        "optimize.method=" + method,
                        "--set",
                        "optimize.vary={" + LENGTH + ": {min: 400 m, max: 600 m, step: 4 m}}")
                .json();

        assertThat(metres(found)).isCloseTo(lengthFor(OneBorehole.GROUND, 5), withinPercentage(1.5));
        assertThat(found.get("objective").asDouble()).isCloseTo(40 * metres(found), within(1e-6));
        assertThat(found.get("converged").asBoolean()).isTrue();
        assertThat(Files.readString(folder.resolve("out/report.html")).contains("may still do better"))
                .as("only a grid proves its optimum")
                .isEqualTo(!method.equals("grid"));
        JsonNode run = Cli.run(
                        "run", folder.resolve("out/best.yaml"), "--out", folder.resolve("run"), "--json", "--check")
                .json();
        assertThat(run.at("/figures/economics.investment/whole_run")).isEqualTo(found.get("objective"));
    }

    @Test
    void holdsAConstraintInOneYearAndChoosesAmongWholeNumbersAndChoices() throws IOException {
        JsonNode found = optimize(
                        CHEAPEST + """
                    components.field.layout.line: {min: 1, max: 2}
                    components.field.ground.conductivity: {one_of: [1.5 W/(m K), 2 W/(m K)]}
                  constraints:
                    field.mean_temperature.min: {min: 35.6 F, year: 2}
                """,
                        "--json",
                        "--set",
                        "components.field.layout.spacing=1 m",
                        "--set",
                        "period.length=3 a")
                .json();

        assertThat(metres(found)).isCloseTo(lengthFor(OneBorehole.GROUND - 2, 2), withinPercentage(1));
        assertThat(found.at("/values/components.field.layout.line").asInt()).isEqualTo(1);
        assertThat(found.at("/values/components.field.ground.conductivity").asString())
                .isEqualTo("2 W/(m K)");
    }

    @Test
    void twoObjectivesGiveTheWholeFront() throws IOException {
        JsonNode found = optimize(
                        CHEAPEST.replace("step: 2 m", "step: 50 m") + "  maximize: field.mean_temperature.min\n",
                        "--json")
                .json();

        // Each length that holds the limit is dearer and warmer than the one before.
        assertThat(found.get("front").valueStream().map(OptimizeTest::metres))
                .containsExactlyElementsOf(IntStream.rangeClosed(4, 18)
                        .mapToObj(i -> 50.0 * i)
                        .filter(length -> length >= lengthFor(10, 5))
                        .toList());
        assertThat(Files.readString(folder.resolve("out/report.html")))
                .contains("The Pareto front", "What the cost is made of", "The search");
    }

    @Test
    void runsNoDesignTwice() throws Exception {
        Optimization optimization = new Optimization(
                ScenarioFile.open(OneBorehole.write(folder, CHEAPEST.replace("step: 2 m", "step: 20 m")), List.of()));
        LocalExecutor local = new LocalExecutor(optimization.job(), new Batch(1), null);
        List<Outcome> ran = new ArrayList<>();

        optimization.run((cases, taker) -> local.run(cases, taker.andThen(ran::add)), false, words -> {});

        assertThat(ran).extracting(Outcome::name).hasSizeGreaterThan(20).doesNotHaveDuplicates();
    }

    @Test
    void goesOnWhereItStoppedAndGivesTheSameOnAnyThreads() throws IOException {
        String plant = CHEAPEST.replace("step: 2 m", "step: 10 m");
        Cli cut = optimize(plant, "--set", "optimize.generations=2", "--threads", 1);
        assertThat(cut.out()).contains("had not converged");

        Cli resumed = optimize(plant, "--json", "--threads", 1);
        String designs = Files.readString(folder.resolve("out/designs.csv"));
        Cli anew = optimize(plant, "--json", "--threads", 2, "--fresh");

        assertThat(resumed.err()).contains("finished already");
        assertThat(anew.err()).doesNotContain("finished already");
        assertThat(anew.out()).isEqualTo(resumed.out());
        assertThat(folder.resolve("out/designs.csv")).hasContent(designs);
    }

    @Test
    void searchesAgainForEachChangedInput() throws IOException {
        JsonNode changes = optimize(
                        CHEAPEST.replace("{min: 200 m, max: 900 m, step: 2 m}", "{min: 360 m, max: 660 m, step: 6 m}")
                                + "  sensitivity: {inputs: [components.load.extraction], changes: [-20 %, 20 %]}\n",
                        "--json",
                        "--sensitivity")
                .json()
                .get("sensitivity");

        assertThat(metres(changes.get(0))).isCloseTo(lengthFor(10 / 0.8, 5), withinPercentage(2));
        assertThat(metres(changes.get(1))).isCloseTo(lengthFor(10 / 1.2, 5), withinPercentage(2));
        assertThat(changes.valueStream()
                        .map(change -> change.at("/first_design/status").asString()))
                .containsExactly("feasible", "infeasible");
    }

    @Test
    void saysWhichConstraintFailsAndByHowMuch() throws IOException {
        Cli cli = optimize(
                CHEAPEST.replace("step: 2 m", "step: 100 m")
                        + "  constraints: {economics.investment: {max: 7000 EUR}}\n",
                "--set",
                "limits={}");

        assertThat(cli.code()).isEqualTo(2);
        assertThat(cli.err())
                .contains(
                        "is feasible",
                        "length=200 m",
                        "economics.investment is 8000 EUR, which is 1000 EUR above its max of 7000 EUR");
        assertThat(cli.out()).isEmpty();
        assertThat(folder.resolve("out/best.yaml")).doesNotExist();
    }

    @Test
    void aDesignThatFailsIsCountedAndNeverChosen() throws IOException {
        Cli cli = optimize(
                OneBorehole.FRAGILE
                        + "optimize: {minimize: divisor.number.max, vary: {components.divisor.number: {min: 0, max: 3, step: 1}}}",
                "--json",
                "--set",
                "limits={}");

        assertThat(cli.json().get("objective").asDouble()).isEqualTo(1);
        assertThat(cli.json().get("failed").asInt()).isEqualTo(1);
        assertThat(cli.err()).contains("gave no result");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            min: 200 m, max: 900 m | min: 900 m, max: 200 m | must be below max
            max: 900 m | max: 900 kW | is for a power
            field.length | field.lenght | did you mean
            economics.investment | economics.investmnet | did you mean 'economics.investment'
            minimize: economics.investment | seed: 2 | give minimize or maximize
            step: 2 m} | 'step: 2 m}\\n  constraints: {field.mean_temperature.min: {min: 0 C, year: 6}}' | the period ends before year 6
            step: 2 m} | 'step: 2 m}\\n  constraints: {economics.investment: {max: 9 USD}}' | one currency
            step: 2 m} | 'step: 2 m}\\n  sensitivity: {inputs: [components.field.length]}' | cannot be changed by a share
            step: 2 m} | 'step: 0.1 mm}\\n  method: grid' | more than 1,000,000 designs
            """)
    void refusesBadInputBeforeTheSearch(String right, String wrong, String message) throws IOException {
        Cli cli = optimize(CHEAPEST.replace(right, wrong.translateEscapes()));

        assertThat(cli.code()).isEqualTo(2);
        assertThat(cli.err()).contains("borehole.yaml, line ", message).hasLineCount(1);
        assertThat(folder.resolve("out/finished")).doesNotExist();
    }

    @Test
    void sizesAHubsUnitsAsArithmeticSays() throws IOException {
        // A unit saves 0.15 EUR/kWh and costs 100 EUR/kW a year, so it pays for the 100 kW that run all day, and not
        // for the peak's hour.
        Path hub = Files.writeString(folder.resolve("hub.yaml"), Hubs.text(24, """
                prices: {electricity: 0.2 EUR/kWh}
                hub:
                  carriers: {electricity: {}, heat: {}}
                  demands: {heat: {power: {daily: {07:00: 200 kW, 08:00: 100 kW}}}}
                  converters:
                    heat_pump: {input: electricity, outputs: {heat: 4}, capacity: 50 kW}
                    heater: {input: electricity, outputs: {heat: 1}, capacity: 200 kW}
                design:
                  interest_rate: 0 %
                  life: 10 a
                  investments: {heat_pump: {per_power: 1000 EUR/kW}, heater: {per_power: 10 EUR/kW}}
                optimize:
                  minimize: hub.annual_cost
                  vary:
                    hub.converters.heat_pump.units: {min: 0, max: 5}
                    hub.converters.heater.capacity: {min: 0 kW, max: 300 kW, step: 50 kW}
                """));

        JsonNode found = Cli.run("optimize", hub, "--json", "--out", folder.resolve("out"))
                .json();

        assertThat(found.get("values").toString()).contains("units\":2", "\"100 kW\"");
        double day = 2400 * 0.05 + 100 * 0.2;
        assertThat(found.get("objective").asDouble()).isCloseTo(10_000 + 100 + 365 * day, within(1e-3));
        assertThat(Cli.run("dispatch", folder.resolve("out/best.yaml"), "--json", "--out", folder.resolve("plan"))
                        .json()
                        .get("cost")
                        .asDouble())
                .isCloseTo(day, within(1e-6));
    }
}
