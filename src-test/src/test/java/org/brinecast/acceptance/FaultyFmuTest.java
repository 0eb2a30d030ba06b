package org.brinecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.brinecast.engine.testing.TestPlant.last;
import static org.brinecast.engine.testing.TestPlant.series;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import org.brinecast.engine.internal.run.RunResult;
import org.brinecast.fmu.testing.Vessel;
import org.brinecast.models.internal.fluid.Fluid;
import org.brinecast.scenarios.internal.language.ScenarioFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** FMUs whose solver diverges, whose states do not restore, or whose end values misstate a step. All are a {@link Vessel}. */
class FaultyFmuTest {
    private static final double KELVIN = 273.15;
    private static final String SIDE = "sides: {water: {inlet: inlet, flow: flow, outlet: T}}";

    /** 10 kW are taken from 0.5 kg/s of water that passes the vessel. */
    private static final String LOOP = "load: {type: ground-load, source: room, flow: 0.5 kg/s, extraction: 10 kW}";

    @TempDir
    Path folder;

    @BeforeEach
    void pack() throws IOException {
        new Vessel(2).write(folder.resolve("v.fmu"));
    }

    private Path scenario(String keys, String... others) throws IOException {
        return Files.writeString(folder.resolve("s.yaml"), """
                brinecast: 1
                period: {start: 2025-01-01, length: 2 d, step: 1 h}
                components:
                  room: {type: fmu, file: v.fmu, %s}
                  %s
                """.formatted(keys, String.join("\n  ", others)));
    }

    private static RunResult run(Path scenario, String... overrides) {
        return ScenarioFile.open(scenario, List.of(overrides)).scenario().run(seconds -> {});
    }

    private String failure(Path scenario) {
        Cli cli = Cli.run("run", scenario, "--out", folder.resolve("out"));
        assertThat(cli.code()).as(cli.err()).isOne();
        assertThat(cli.err()).contains("room (the FMU v.fmu").doesNotContain("circuit", "\tat ");
        return cli.err();
    }

    /** Euler's ratio is 1 − 3600 s × UA / (1 MJ/K). Without a unit, only the growth can tell. */
    @ParameterizedTest
    @CsvSource({"2000, true", "2000, false", "600, true", "600, false"})
    void anUnstableSolverStopsTheRunAndTheNamedKeysMendIt(int conductance, boolean hasUnit) throws IOException {
        if (!hasUnit) {
            new Vessel(2)
                    .replacing("(initial=\"exact\"><Real) unit=\"degC\"", "$1")
                    .write(folder.resolve("v.fmu"));
        }
        Path scenario = scenario("parameters: {euler: true, wall.UA: " + conductance + " W/K, air.T: 15 C}");

        assertThat(failure(scenario)).contains("has diverged: T", "'step: 1 min'", "'kind: model-exchange'");
        for (String remedy : List.of("step=1 min", "kind=model-exchange")) {
            assertThat(last(run(scenario, "components.room." + remedy), "room.T") - (hasUnit ? KELVIN : 0))
                    .isCloseTo(15, within(1e-3));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "iterated, outlet: T, false",
        "iterated, outlet: T, true",
        "iterated, heat_given: heat, false",
        "explicit, outlet: T, false",
        "explicit, heat_given: heat, false"
    })
    void anUnstableSolverInACircuitIsBlamedItself(String coupling, String answer, boolean fixedStep)
            throws IOException {
        if (fixedStep) {
            new Vessel(2).withFixedStep(3600).write(folder.resolve("v.fmu"));
        }
        Path scenario = scenario(
                "coupling: " + coupling + ", parameters: {euler: true, wall.UA: 2 kW/K}, "
                        + SIDE.replace("outlet: T", answer),
                "pump: {type: pump, flow: 0.5 kg/s}",
                "tank: {type: tank, volume: 10 m3, height: 3 m, initial_temperature: 30 C, ports: {a: {inlet: 3 m, outlet: 0 m}}}");
        Files.writeString(scenario, Files.readString(scenario) + "circuits: {loop: [pump, tank.a, room.water]}\n");

        assertThat(failure(scenario)).contains("diverge", "'step: 1 min'");
    }

    @Test
    void aDifferenceThatIsDeclaredAsATemperatureGetsItsKey() throws IOException {
        Path scenario = scenario("units: {scaled: K}, inputs: {u: -5}");

        assertThat(failure(scenario)).contains("'units: {scaled: delta K}'");
        assertThat(last(run(scenario, "components.room.units.scaled=delta K"), "room.scaled"))
                .isEqualTo(-5);
    }

    @Test
    void aSoundFmuIsNotTakenForUnstableUnderRandomInputs() throws IOException {
        Random random = new Random(15);
        StringJoiner values = new StringJoiner(", ");
        double value = 0;
        for (int hour = 0; hour < 4800; hour++) {
            value = random.nextGaussian() * Math.pow(10, random.nextInt(4));
            values.add(LocalDateTime.of(2025, 1, 1, 0, 0).plusHours(hour) + ": " + value);
        }
        Path scenario = scenario("coupling: iterated, inputs: {u: {from: {" + values + "}}}");

        assertThat(last(run(scenario, "period.length=200 d"), "room.scaled")).isCloseTo(value, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"2, 1, the same step with the same inputs gave T", "3, 1, and then", "2, 2, cannot go back"})
    void anFmuThatDoesNotRestoreItsStateStopsTheRunAndTheNamedKeyMendsIt(int version, int fault, String evidence)
            throws IOException {
        new Vessel(version).write(folder.resolve("v.fmu"));
        Path scenario = scenario("parameters: {capacity: 100 MJ/K, forgets: " + fault + "}, " + SIDE, LOOP);

        assertThat(failure(scenario))
                .contains("claims that it can restore its state", evidence, "'coupling: explicit'");
        double perStep = 10_000 / (0.5 * Fluid.WATER.heatCapacity(293.15)) * -Math.expm1(-2000 * 3600 / 1e8);
        assertThat(last(run(scenario, "components.room.coupling=explicit"), "room.water_outlet_temperature") - KELVIN)
                .isCloseTo(20 - 47 * perStep, within(1e-6));
    }

    @Test
    void aStateIsAlsoTestedWhereADiscardedStepIsRepeated() throws IOException {
        Path scenario = scenario("parameters: {forgets: 1, wall.UA: 10 W/K, air.T: 0 C, max_step: 1000 s}");
        new Vessel(3).write(folder.resolve("v.fmu"));

        assertThat(failure(scenario)).contains("claims that it can restore its state");
    }

    @Test
    void aStateThatIsWrittenOutIsTestedBeforeAChange() throws IOException {
        Path scenario = scenario("parameters: {forgets: 3, wall.UA: 10 W/K}, inputs: {air.T: 0 C}");
        Files.writeString(
                scenario, Files.readString(scenario) + "changes: {2025-01-02: {components.room.inputs.air.T: 5 C}}\n");

        assertThat(failure(scenario)).contains("claims that it can write its state out", "'changes'");
    }

    /**
     * Its time constant is 1.4 or 5.6 steps. Its end values would make it lose 46 % or 10 % more than the circuit takes.
     */
    @ParameterizedTest
    @ValueSource(ints = {10, 40})
    void aStoreThatReportsEndValuesLosesTheHeatThatItsCircuitTakes(int megajoulesPerKelvin) throws IOException {
        Path scenario = scenario("parameters: {T: 90 C, capacity: " + megajoulesPerKelvin + " MJ/K}, " + SIDE, LOOP);

        double[] outlet = series(run(scenario, "period.length=12 h"), "room.water_outlet_temperature");

        // The vessel's fluid holds 4,000 J/(kg K), and the circuit's water a little more.
        double taken = 10_000.0 * 11 * 3600 * 4000 / Fluid.WATER.heatCapacity(293.15);
        assertThat((outlet[0] - outlet[11]) * megajoulesPerKelvin * 1e6).isCloseTo(taken, withinPercentage(3));
    }
}
