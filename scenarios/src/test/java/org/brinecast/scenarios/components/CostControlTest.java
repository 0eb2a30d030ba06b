package org.brinecast.scenarios.components;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two ideal heaters stand for the sources. Heat costs 100 EUR/MWh from the backup, so the tie is at 400 EUR/MWh. */
class CostControlTest {
    private static final String PLANT = """
            period: {start: 2025-01-01, length: 10 h}
            components:
              grid: {type: tariff, meters: [pump.bought], price: 500 EUR/MWh}
              control:
                type: cost-control
                demand: 100 kW
                heat_pump: {heat: pump.heat, price: grid.price, cop: 4, max_power: 80 kW}
                backup: {heat: boiler.heat, price: 50 EUR/MWh, efficiency: 50 %, max_power: 150 kW}
              pump: {type: district-heating, request: control.heat_pump_request, capacity: control.heat_pump_limit}
              boiler: {type: district-heating, request: control.backup_request, capacity: control.backup_limit}
              water: {type: fluid-source, flow: 10 kg/s, temperature: 30 C}
            circuits:
              heating: [water, pump, boiler]
            """;
    private static final double CHEAP = 399;
    private static final double DEAR = 401;

    @TempDir
    Path folder;

    private String prices(double... hourly) {
        return "components.grid.price=" + Trial.hourly(folder, "prices", "2025-01-01T00:00", "EUR/MWh", hourly);
    }

    private double[] leads(String... overrides) {
        return Trial.of(folder, PLANT, overrides).series("control.heat_pump_leads");
    }

    @ParameterizedTest
    @CsvSource({
        "1 h, 1 h, 0101100010",
        "2 h, 1 h, 0001100000",
        "3 h, 1 h, 0000000000",
        "2 h, 10 min, 0001100000",
        "2 h, 5 h, 0001100000"
    })
    void theLeadChangesOnlyIfTheOtherIsCheaperOverTheWholeHorizon(String horizon, String step, String expected) {
        double[] leads = leads(
                prices(DEAR, CHEAP, DEAR, CHEAP, -50, DEAR, DEAR, DEAR, CHEAP, DEAR),
                "components.control.horizon=" + horizon,
                "period.step=" + step,
                "record.interval=1 h");

        assertThat(leads)
                .containsExactly(
                        expected.chars().mapToDouble(digit -> digit - '0').toArray());
    }

    @Test
    void aTieGoesToTheHeatPump() {
        assertThat(leads("components.grid.price=400 EUR/MWh")).containsOnly(1);
    }

    @Test
    void theControlComparesThePriceWithItsFeesAndTax() {
        assertThat(leads(
                        "components.grid.price=300 EUR/MWh",
                        "components.grid.margin=30 EUR/MWh",
                        "components.grid.vat=24 %"))
                .containsOnly(0);
    }

    @Test
    void theCopMayBeASignal() {
        assertThat(leads("components.control.heat_pump.cop={daily: {00:00: 5.1, 03:00: 4.9}}"))
                .containsExactly(1, 1, 1, 0, 0, 0, 0, 0, 0, 0);
    }

    @Test
    void outsideTheSeasonTheHeatPumpLeads() {
        double[] days =
                leads("period.length=1 a", "record.interval=1 d", "components.control.season={from: 10-01, to: 04-30}");

        assertThat(Arrays.copyOfRange(days, 120, 273)).containsOnly(1);
        assertThat(Arrays.stream(days).sum()).isEqualTo(31 + 30 + 31 + 31 + 30);
    }

    @Test
    void pricesAndLimitsCountFromTheirDateAndTheOtherSourceTakesTheRest() {
        Trial trial = Trial.of(
                folder,
                PLANT,
                "period.length=3 h",
                prices(DEAR, DEAR, CHEAP),
                "components.control.strategy=heat-pump-first",
                "changes.2025-01-01T01:00.components.control.strategy=cheapest-first",
                "changes.2025-01-01T01:00.components.control.heat_pump.max_power=50 kW",
                "changes.2025-01-01T01:00.components.control.backup.max_power=70 kW");

        assertThat(trial.series("pump.heat")).containsExactly(new double[] {80e3, 30e3, 50e3}, within(1e-3));
        assertThat(trial.series("boiler.heat")).containsExactly(new double[] {20e3, 70e3, 50e3}, within(1e-3));
        assertThat(trial.result().alerts()).isEmpty();
    }

    @Test
    void heatPumpFirstIgnoresPrices() {
        assertThat(leads("components.control.strategy=heat-pump-first")).containsOnly(1);
    }

    @Test
    void aLimitThatIsNotWiredHoldsAllTheSame() {
        Trial trial = Trial.of(
                folder,
                PLANT,
                "components.pump.capacity=1 MW",
                "components.boiler.capacity=1 MW",
                "components.control.strategy=heat-pump-first",
                "components.control.backup.max_power=10 kW");

        assertThat(trial.series("pump.heat")).containsOnly(80e3);
        assertThat(trial.series("boiler.heat")).containsOnly(10e3);
        assertThat(trial.result().alerts()).isEmpty();
    }

    @Test
    void aSourceThatHeedsNeitherRequestNorLimitIsReported() {
        Trial trial = Trial.of(
                folder,
                PLANT,
                "components.boiler.capacity=1 MW",
                "components.boiler.request=50 kW",
                "components.control.backup.max_power=10 kW");

        assertThat(trial.result().alerts()).anyMatch(alert -> alert.condition().contains("exceed backup_limit"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            horizon=90 min             | whole number of hours
            heat_pump.cop=0            | above 0
            heat_pump.price=grid.power | money/J
            backup.price=control.backup_limit | is needed here
            guard={min: 0 C}           | field.mean_temperature
            """)
    void badInputIsRefused(String key, String message) {
        assertThat(Trial.refusal(folder, PLANT, "components.control." + key)).contains(message);
    }
}
