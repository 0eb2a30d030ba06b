package org.brinecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.brinecast.dispatch.internal.check.ScheduleChecker;
import org.brinecast.dispatch.internal.problem.DispatchProblem;
import org.brinecast.dispatch.internal.problem.HubSchedule;
import org.brinecast.dispatch.internal.solve.HubSolver;
import org.brinecast.dispatch.internal.solve.Solution;
import org.brinecast.dispatch.internal.solve.StopCriteria;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each expected figure is worked out by hand beside it. */
class HubTest {
    private static final String BATTERY = """
            prices: {electricity: {daily: {00:00: %s EUR/kWh, 01:00: 0.5 EUR/kWh}}}
            hub:
              carriers: {electricity: {}}
              demands: {electricity: {power: {daily: {00:00: 0 kW, 01:00: %s kW}}}}
              stores:
                battery: {carrier: electricity, capacity: 100 kWh, charge_limit: 50 kW, charge_efficiency: 90 %%,
                          discharge_efficiency: 80 %%, hourly_loss: 10 %%}
            """;

    @Test
    void aStoreLosesOnTheWayInWhileItWaitsAndOnTheWayOut() {
        // 50 kWh bought leave 50 · 0.9 · 0.9 · 0.8 = 32.4 kWh.
        assertThat(Hubs.cost(2, BATTERY.formatted(0.1, 40))).isCloseTo(50 * 0.1 + 7.6 * 0.5, within(1e-6));
    }

    @Test
    void aStoreDoesNotBurnEnergyByChargingAndDischargingAtOnce() {
        // At a negative price it would pay; but only the 10 kWh / 0.648 that are needed later can be bought.
        assertThat(Hubs.cost(2, BATTERY.formatted(-1, 10))).isCloseTo(-10 / 0.648, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "20, 0, 20", // Below the minimum load: the heater.
        "50, 1, 22", // 50 / (4 · 0.625) + 2.
        "75, 1, 24.5", // Halfway from 20 kW to 25 kW, + 2.
        "150, 2, 49", // 20 + 25 + 2 · 2, however the two share it.
        "110, 1, 37" // One unit at 25 + 2 and the heater at 10; two units would take 45.
    })
    void unitsFollowTheirCurveAndMinimumLoad(double demand, double running, double electricity) {
        HubSchedule schedule = Hubs.plan(1, """
                prices: {electricity: 1 EUR/kWh}
                hub:
                  carriers: {electricity: {}, heat: {}}
                  demands: {heat: {power: %s kW}}
                  converters:
                    heater: {input: electricity, outputs: {heat: 1}, capacity: 200 kW}
                    pump:
                      {input: electricity, outputs: {heat: 4}, capacity: 100 kW, units: 2, auxiliary: {electricity: 2 kW},
                       part_load: [{load: 50 %%, relative_efficiency: {heat: 62.5 %%}}]}
                """.formatted(demand)).solution().schedule();

        assertThat(schedule.running("pump")[0]).isEqualTo(running);
        assertThat(schedule.bought("electricity")[0]).isCloseTo(electricity * Hubs.KW, within(0.01));
    }

    @Test
    void aSaleAboveThePurchasePriceIsNoSourceOfMoney() {
        // Of 30 kW from the sun, 10 are used, 15 sold and 5 curtailed.
        assertThat(Hubs.cost(1, """
                prices: {electricity: 0.2 EUR/kWh}
                hub:
                  carriers: {electricity: {sale_price: 0.4 EUR/kWh, sale_limit: 15 kW}}
                  demands: {electricity: {power: 10 kW}}
                  renewables: {pv: {carrier: electricity, power: 30 kW}}
                """)).isCloseTo(-6, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{objective: cost} | 0", // Gas at 0.05 EUR/kWh of heat, against 0.1.
                "{objective: co2} | 20", // 0.2 kg/kWh against 0.1, up to the grid's limit.
                "{objective: primary-energy} | 20", // 1 against 2 / 3.
                "{objective: weighted, weights: {co2: 0.4 EUR/kg}} | 0", // 0.13 against 0.14.
                "{objective: weighted, weights: {co2: 0.6 EUR/kg}} | 20" // 0.17 against 0.16.
            })
    void theObjectiveChoosesTheSource(String keys, double electricity) {
        Solution solution = Hubs.plan(1, """
                dispatch: %s
                prices: {electricity: 0.3 EUR/kWh, gas: 0.05 EUR/kWh}
                hub:
                  carriers:
                    electricity: {co2: 300 kg/MWh, primary_energy: 2, purchase_limit: 20 kW}
                    gas: {co2: 200 kg/MWh}
                    heat: {}
                  demands: {heat: {power: 90 kW}}
                  converters:
                    boiler: {input: gas, outputs: {heat: 1}, capacity: 100 kW}
                    pump: {input: electricity, outputs: {heat: 3}, capacity: 100 kW}
                """.formatted(keys)).solution();

        assertThat(solution.schedule().bought("electricity")[0]).isCloseTo(electricity * Hubs.KW, within(0.01));
        assertThat(solution.totals().co2()).isCloseTo(0.3 * electricity + 0.2 * (90 - 3 * electricity), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "false, 70", // The pump gives 100 kW for 25, and the heater the other 45.
        "true, 117.8125" // The pump has a quarter of the flow: 36.25 / 4 + 108.75.
    })
    void aHeaderSharesTheLoadByFlow(boolean shared, double cost) {
        assertThat(Hubs.cost(1, """
                prices: {electricity: 1 EUR/kWh}
                hub:
                  carriers: {electricity: {}, heat: {shared_by_flow: %s}}
                  demands: {heat: {power: 145 kW}}
                  converters:
                    heater: {input: electricity, outputs: {heat: 1}, capacity: 200 kW, flow: 30 m3/h}
                    pump: {input: electricity, outputs: {heat: 4}, capacity: 100 kW, flow: 10 m3/h}
                """.formatted(shared))).isCloseTo(cost, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                " | [] | 20", // 40 / 4 + 50 / 5.
                ", mode_of: heating | [] | 50", // The one unit cools, at 10, and the heater takes 40.
                " | [[heating, cooling]] | 50"
            })
    void modesAndExclusionsKeepConvertersApart(String mode, String exclusive, double cost) {
        assertThat(Hubs.cost(1, """
                prices: {electricity: 1 EUR/kWh}
                hub:
                  carriers: {electricity: {}, heat: {}, cold: {}}
                  demands: {heat: {power: 40 kW}, cold: {power: 50 kW}}
                  converters:
                    heater: {input: electricity, outputs: {heat: 1}, capacity: 100 kW}
                    heating: {input: electricity, outputs: {heat: 4}, capacity: 100 kW}
                    cooling: {input: electricity, outputs: {cold: 5}, capacity: 100 kW%s}
                  exclusive: %s
                """.formatted(Objects.requireNonNullElse(mode, ""), exclusive)))
                .isCloseTo(cost, within(1e-6));
    }

    static String mixed(int seed) {
        Random random = new Random(seed);
        Supplier<Integer> some = () -> 20 + random.nextInt(70);
        return """
                prices: {gas: %s EUR/MWh, electricity: {daily: {00:00: %s EUR/MWh, 02:00: %s EUR/MWh}}}
                hub:
                  carriers: {gas: {}, electricity: {sale_price: %s EUR/MWh}, heat: {}}
                  demands: {heat: {power: {daily: {00:00: %s kW, 01:00: %s kW, 03:00: %s kW}}}, electricity: {power: %s kW}}
                  renewables: {wind: {carrier: electricity, power: %s kW}}
                  converters:
                    boiler: {input: gas, outputs: {heat: 0.9}, capacity: 100 kW, also_takes: {electricity: 1 %%}}
                    engine:
                      {input: gas, outputs: {electricity: 0.4, heat: 0.4}, capacity: %s kW, units: 2, min_load: %s %%,
                       running_cost: 2 EUR/MWh,
                       part_load: [{load: 30 %%, relative_efficiency: {electricity: %s %%, heat: 1.1}},
                                   {load: 60 %%, relative_efficiency: {electricity: %s %%}}]}
                  stores: {tank: {carrier: heat, capacity: %s kWh, charge_efficiency: %s %%, initial_level: %s %%, hourly_loss: 1 %%}}
                """.formatted(Stream.generate(some).limit(16).toArray());
    }

    @Property(tries = 25, seed = "1")
    void everyScheduleIsSoundAndCostsWhatTheSolverSays(@ForAll @IntRange(max = 100_000) int seed) {
        DispatchProblem problem = Hubs.read(4, mixed(seed)).problem();

        Solution solution = HubSolver.solve(problem, new StopCriteria(20, 0));

        assertThat(ScheduleChecker.faults(problem, solution.schedule())).isEmpty();
        assertThat(solution.totals().cost()).isCloseTo(solution.objective(), within(1e-5));
    }

    @Test
    void theCheckerNoticesAChangeToAnySeries() {
        DispatchProblem problem = Hubs.read(4, mixed(1)).problem();
        HubSchedule schedule = HubSolver.solve(problem, new StopCriteria(20, 0)).schedule();

        for (double[] series : List.of(
                schedule.bought("gas"),
                schedule.bought("heat"),
                schedule.sold("electricity"),
                schedule.spilled("heat"),
                schedule.renewable("wind"),
                schedule.running("engine"),
                schedule.unitOutput("engine", 1),
                schedule.input("engine"),
                schedule.output("boiler"),
                schedule.flow("engine", "heat"),
                schedule.charge("tank"),
                schedule.discharge("tank"),
                schedule.level("tank"))) {
            double sound = series[2];
            for (double wrong :
                    new double[] {sound * 1.01 + (series == schedule.level("tank") ? 1e5 : 100), Double.NaN}) {
                series[2] = wrong;
                assertThat(ScheduleChecker.faults(problem, schedule))
                        .first()
                        .asString()
                        .startsWith("at 2025-01-01T02:00");
            }
            series[2] = sound;
        }
        assertThat(ScheduleChecker.faults(problem, schedule)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "capacity: 100 kW} | capacity: 30 kW} | pump's unit 1",
                "capacity: 100 kW} | capacity: 100 kW, min_load: 90 %} | pump's unit 1",
                "electricity: {} | electricity: {purchase_limit: 5 kW} | electricity bought",
                "exclusive: [] | exclusive: [[pump, heater]] | at work",
                "heat: {} | heat: {shared_by_flow: true} | share by flow",
                "capacity: 20 kW | capacity: 20 kW, mode_of: pump | in all modes"
            })
    void theCheckerNoticesABrokenLimitInABalancedSchedule(String loose, String tight, String fault) {
        String hub = """
                prices: {electricity: 1 EUR/kWh}
                hub:
                  carriers: {electricity: {}, heat: {}}
                  demands: {heat: {power: 60 kW}}
                  converters:
                    pump: {input: electricity, outputs: {heat: 3}, flow: 1 l/s, capacity: 100 kW}
                    heater: {input: electricity, outputs: {heat: 4}, flow: 1 l/s, capacity: 20 kW}
                  exclusive: []
                """;
        HubSchedule schedule = Hubs.plan(1, hub).solution().schedule();

        assertThat(ScheduleChecker.faults(
                        Hubs.read(1, hub.replace(loose, tight)).problem(), schedule))
                .anyMatch(sentence -> sentence.contains(fault));
    }
}
