package org.brinecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.brinecast.dispatch.internal.check.ScheduleChecker;
import org.brinecast.dispatch.internal.problem.GroundMeter;
import org.brinecast.dispatch.internal.seasonal.Plan;
import org.brinecast.dispatch.internal.solve.HubSolver;
import org.brinecast.dispatch.internal.solve.InfeasibleException;
import org.brinecast.dispatch.internal.solve.Solution;
import org.brinecast.dispatch.internal.solve.StopCriteria;
import org.brinecast.scenarios.internal.language.Document;
import org.brinecast.scenarios.internal.language.HubReader;
import org.brinecast.scenarios.internal.language.HubScenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SeasonalBalanceTest {
    /**
     * Ten days of 2,400 kWh of heat, and then ten of 1,200 kWh of cold. A kWh of heat costs 0.25 from the ground and 1
     * from the heater; one of cold 0.25 from the ground and 0.2 from the chiller.
     */
    private static final String PLANT = """
            dispatch: {%s balance: {strategy: %s, of: %s, seed: %d}}
            prices: {electricity: 1 EUR/kWh}
            hub:
              carriers: {electricity: {}, heat: {}, cold: {}}
              demands:
                heat: {power: 100 kW, season: {from: 01-01, to: 01-10}}
                cold: {power: 50 kW, season: {from: 01-11, to: 01-20}}
              converters:
                heating: {input: electricity, outputs: {heat: 4}, capacity: 200 kW, ground: extracts}
                cooling: {input: electricity, outputs: {cold: 4}, capacity: 200 kW, ground: injects}
                heater: {input: electricity, outputs: {heat: 1}, capacity: 200 kW}
                chiller: {input: electricity, outputs: {cold: 5}, capacity: 30 kW}
            """;

    private static final String CUT = "daily_cut: 00:00, gap: 0.2 %,";
    private static final int HOURS = 480;

    @ParameterizedTest
    @CsvSource({
        "free, delivered, 24000, 8640", // 6000 + 7200 · 0.2 + 4800 · 0.25.
        "capped, delivered, 4800, 23040", // 4800 · 0.25 + 19200 + 2640.
        "planned, delivered, 12000, 18000", // All cold from the ground: 3000 + 12000 + 3000.
        "planned, ground, 20000, 12000" // 12000 · 5/4 go in, so 15000 · 4/3 can be delivered: 5000 + 4000 + 3000.
    })
    void eachStrategyFindsThePlanWorkedOutByHand(String strategy, String basis, double heat, double cost) {
        for (String cut : strategy.equals("capped") ? List.of(CUT) : List.of(CUT, "")) {
            Plan plan = Hubs.plan(HOURS, PLANT.formatted(cut, strategy, basis, 1));

            // The balance's own tolerance of 0.1 %, and the gap.
            assertThat(plan.heating(GroundMeter.Basis.DELIVERED) / Hubs.KWH).isCloseTo(heat, withinPercentage(0.4));
            assertThat(plan.solution().totals().cost()).isCloseTo(cost, withinPercentage(0.2));
            assertThat(plan.solution().bound()).isLessThanOrEqualTo(cost * (1 + 1e-9));
            assertThat(plan.solution().gap()).isLessThanOrEqualTo(0.002);
        }
    }

    @Test
    void theDaysAndOneProgramWithUnitsRespectEachOthersBounds() {
        String plant = PLANT.replace("ground: ", "min_load: 20 %%, auxiliary: {electricity: 3 kW}, ground: ")
                .replace("01-10", "01-02")
                .replace("01-11", "01-03");
        Solution whole = Hubs.plan(96, plant.formatted("gap: 0.5 %,", "planned", "delivered", 1))
                .solution();

        Solution days = Hubs.plan(96, plant.formatted("daily_cut: 23:00, gap: 1 %,", "planned", "delivered", 1))
                .solution();

        // Each plan is feasible in the other's problem, so neither can beat the other's bound.
        assertThat(whole.objective()).isGreaterThanOrEqualTo(days.bound());
        assertThat(days.objective()).isGreaterThanOrEqualTo(whole.bound());
        assertThat(days.gap()).isLessThanOrEqualTo(0.01);
    }

    @ParameterizedTest
    @ValueSource(strings = {"quota", "band"})
    void dayAheadPlansKeepTheBalanceOnOtherLoads(String strategy) {
        // With the cooling first, the heating can follow whatever that came to.
        String plant = PLANT.replace(
                        "heat: {power: 100 kW, season: {from: 01-01, to: 01-10",
                        "heat: {power: 100 kW, season: {from: 01-11, to: 01-20")
                .replace("50 kW, season: {from: 01-11, to: 01-20", "50 kW, season: {from: 01-01, to: 01-10")
                .replace("seed: %d", "seed: %d, forecast_error: 5 %%")
                .replace("capacity: 200 kW, ground: extracts", "capacity: 200 kW, available: 32 %%, ground: extracts");
        Plan first = Hubs.plan(HOURS, plant.formatted(CUT, strategy, "delivered", 1));
        Plan again = Hubs.plan(HOURS, plant.formatted(CUT, strategy, "delivered", 1));
        Plan other = Hubs.plan(HOURS, plant.formatted(CUT, strategy, "delivered", 2));

        assertThat(List.of(first, other))
                .allSatisfy(plan ->
                        assertThat(plan.imbalance(GroundMeter.Basis.DELIVERED)).isBetween(-1e-3, 1e-3));
        assertThat(again.solution().totals()).isEqualTo(first.solution().totals());
        assertThat(other.problem().demand("cold")[0])
                .isNotEqualTo(first.problem().demand("cold")[0]);
    }

    @Test
    void aBalanceOutOfReachIsRefusedWithWhatIsMissing() {
        String plant = PLANT.replace("outputs: {heat: 1}, capacity: 200 kW", "outputs: {heat: 1}, capacity: 25 kW");

        // The ground must heat 18 MWh, and can cool 12.
        assertThatThrownBy(() -> Hubs.plan(HOURS, plant.formatted(CUT, "planned", "delivered", 1)))
                .isInstanceOf(InfeasibleException.class)
                .hasMessageContaining("heat 6.000 MWh more than they cool");
        assertThatThrownBy(() -> Hubs.plan(HOURS, plant.formatted("", "planned", "delivered", 1)))
                .hasMessageContaining("not together with the balance");
    }

    @Test
    void tianjinsPlantMeetsAWinterAndASummerDay() {
        for (String start : List.of("2019-01-15T23:00", "2019-05-30T23:00")) {
            HubScenario tianjin = HubReader.read(Document.open(
                    Cli.example("tianjin.yaml"),
                    List.of("period.start=" + start, "period.length=1 d", "dispatch.balance.strategy=free")));

            Solution solution = HubSolver.solve(tianjin.problem(), new StopCriteria(120, 0.02));

            assertThat(ScheduleChecker.faults(tianjin.problem(), solution.schedule()))
                    .isEmpty();
            assertThat(tianjin.notes()).anyMatch(note -> note.contains("loads are synthetic"));
        }
    }
}
