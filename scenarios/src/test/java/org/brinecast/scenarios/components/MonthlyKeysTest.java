package org.brinecast.scenarios.components;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Monthly loads and their peaks, in the forms and places in which a scenario can give them. */
class MonthlyKeysTest {
    private static final String JANUARY = "period: {start: 2025-01-01, length: 31 d}\ncomponents:\n";
    private static final String HEAT = monthly("20 kW", "100 kW", "8 h");
    private static final String COLD = monthly("10 kW", "60 kW", "8 h");

    @TempDir
    Path folder;

    private static String twelve(String value) {
        return Collections.nCopies(12, value).toString();
    }

    private static String monthly(String mean, String peak, String duration) {
        return "{monthly: %s, peaks: %s, peak_duration: %s}".formatted(twelve(mean), twelve(peak), duration);
    }

    /** A ground load, behind an exchanger whose other side a well holds at 10 °C. */
    private static String groundLoad(String name, String keys) {
        return """
                  NAME: {type: ground-load, source: NAME_hx.primary, flow: 10 kg/s, %s}
                  NAME_hx: {type: heat-exchanger, effectiveness: 90 %%}
                  NAME_well: {type: fluid-source, source: NAME_hx.secondary, flow: 20 kg/s, temperature: 10 C}
                """.formatted(keys).replace("NAME", name);
    }

    private static String demands(String heating, String cooling) {
        return """
                  a: {type: load, demand: %s, water: {supply_temperature: 40 C, return_temperature: 30 C}}
                  b: {type: load, demand: %s, water: {supply_temperature: 10 C, return_temperature: 15 C}, mode: cooling}
                  x: {type: fluid-source, source: a, flow: 10 kg/s, temperature: 40 C}
                  y: {type: fluid-source, source: b, flow: 10 kg/s, temperature: 10 C}
                """.formatted(heating, cooling);
    }

    private double[] extraction(String load) {
        return Trial.of(folder, JANUARY + groundLoad("a", "extraction: " + load))
                .series("a.extraction");
    }

    private static long hoursAt(double watts, double[] series) {
        return Arrays.stream(series)
                .filter(value -> Math.abs(value - watts) < 1e-6)
                .count();
    }

    private void assertBothPeaksInFull(String components, String heating, String cooling) {
        Trial trial = Trial.of(folder, JANUARY + components);
        double[] heat = trial.series(heating);
        double[] cold = trial.series(cooling);
        double[] net = IntStream.range(0, heat.length)
                .mapToDouble(hour -> heat[hour] - cold[hour])
                .toArray();
        assertThat(hoursAt(100e3, net)).isEqualTo(8);
        assertThat(hoursAt(-60e3, net)).isEqualTo(8);
        assertThat(Arrays.stream(heat).average().orElseThrow()).isCloseTo(20e3, within(1e-6));
        assertThat(Arrays.stream(cold).average().orElseThrow()).isCloseTo(10e3, within(1e-6));
    }

    @Test
    void peaksDoNotCancelInOneGroundLoad() {
        assertBothPeaksInFull(
                groundLoad("a", "extraction: " + HEAT + ", injection: " + COLD), "a.extraction", "a.injection");
    }

    @Test
    void peaksDoNotCancelInTwoGroundLoads() {
        assertBothPeaksInFull(
                groundLoad("b", "net_extraction: " + monthly("-10 kW", "-60 kW", "8 h"))
                        + groundLoad("a", "extraction: " + HEAT),
                "a.extraction",
                "b.injection");
    }

    @Test
    void peaksDoNotCancelInTwoDemands() {
        assertBothPeaksInFull(demands(HEAT, COLD), "a.heating", "b.cooling");
    }

    @Test
    void peaksDoNotCancelBehindSchedulesAndRules() {
        assertBothPeaksInFull(
                demands("p.power", "r.value") + """
                          p: {type: schedule, power: %s}
                          q: {type: schedule, power: %s}
                          r: {type: rule, value: 2 * q.power, unit: W}
                        """.formatted(HEAT, monthly("5 kW", "30 kW", "8 h")),
                "a.heating",
                "b.cooling");
    }

    @Test
    void aMonthlyLoadWithoutPeaksPausesButOtherPowersDoNot() {
        Trial trial = Trial.of(
                folder,
                JANUARY + demands(HEAT, "{monthly: " + twelve("10 kW") + "}")
                        + "  limit: {type: schedule, power: {monthly: " + twelve("7 kW") + "}}\n");
        assertThat(Arrays.copyOfRange(trial.series("b.cooling"), 736, 744)).containsOnly(0);
        assertThat(trial.series("limit.power")).containsOnly(7000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0 kW", "19 kW"})
    void aPeakBelowTheMeanIsNoPeak(String peak) {
        assertThat(extraction(monthly("20 kW", peak, "8 h"))).containsOnly(20e3);
    }

    @Test
    void peaksThatAreAllBelowTheirMeansDrawADoubt() {
        assertThat(Trial.read(folder, JANUARY + groundLoad("a", "extraction: " + monthly("20 kW", "100 W", "8 h")))
                        .warnings())
                .singleElement()
                .asString()
                .contains("check the units");
    }

    @ParameterizedTest
    @CsvSource({"0", "100"})
    void aPeakMayHoldMoreThanItsMonth(double kilowattHours) {
        double[] watts = extraction(monthly(kilowattHours + " kWh", "50 kW", "8 h"));
        assertThat(hoursAt(50e3, watts)).isEqualTo(8);
        assertThat(Arrays.stream(watts).sum() / 1000).isCloseTo(kilowattHours, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{monthly: MEANS, peaks: [50 kW, 50 kW, 0 kW, 0 kW, 0 kW, 0 kW, 0 kW, 0 kW, 0 kW, 0 kW, 0 kW, 0 kW], peak_duration: HOURS}",
                "{file: q.csv, column: heat, peak_column: peak, peak_duration: HOURS}",
                "{file: q.csv, peak_column: peak, peak_duration_column: lasting}"
            })
    void eachMonthMayHaveItsOwnDuration(String load) throws IOException {
        Files.writeString(
                folder.resolve("q.csv"),
                IntStream.rangeClosed(3, 12)
                        .mapToObj(month -> month + ",7440,0,0\n")
                        .collect(Collectors.joining(
                                "", "month,heat_kWh,peak_kW,lasting [h]\n1,7440,50,12\n2,7440,50,36\n", "")));
        String keys =
                load.replace("MEANS", twelve("7440 kWh")).replace("HOURS", "[12 h, 36 h" + ", 0 h".repeat(10) + "]");
        double[] watts = Trial.of(folder, JANUARY + groundLoad("a", "extraction: " + keys), "period.length=90 d")
                .series("a.extraction");
        assertThat(hoursAt(50e3, Arrays.copyOf(watts, 744))).isEqualTo(12);
        assertThat(hoursAt(50e3, watts)).isEqualTo(48);
        assertThat(Arrays.stream(watts).sum() / 1000).isCloseTo(3 * 7440, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "extraction, 50 kW, 0 h, give a duration from 1 min to 10 d",
        "extraction, 50 kW, 11 d, give a duration from 1 min to 10 d",
        "net_extraction, -50 kW, 8 h, opposite signs"
    })
    void aPeakThatCannotBeMeantIsRefused(String key, String peak, String duration, String words) {
        assertThat(Trial.refusal(
                        folder, JANUARY + groundLoad("a", key + ": " + monthly("9 kW", peak, twelve(duration)))))
                .contains("peaks.0", words);
    }
}
