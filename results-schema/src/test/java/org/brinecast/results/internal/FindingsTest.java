package org.brinecast.results.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import org.brinecast.results.testing.MadeUpRun;
import org.junit.jupiter.api.Test;

class FindingsTest {
    private static final String BRINE = "north.mean_temperature";

    private static MadeUpRun field(int rows, int stepSeconds) {
        return new MadeUpRun(rows, stepSeconds)
                .series("north.extraction", "W", row -> 0)
                .series("north.injection", "W", row -> 0);
    }

    /** Falls from 5 °C by 0.01 K a day: below zero from day 501, 15 July 2019, and -4.99 °C on the last. */
    private static MadeUpRun cooling() {
        return field(1000, 86_400).celsius(BRINE, day -> (500 - day) / 100.0);
    }

    @Test
    void tellsOfTheBrineWithoutAnyLimit() {
        assertThat(Findings.sentences(cooling().build()))
                .containsExactly(
                        "The brine in 'north' gets as cold as -5.0 °C in year 3 (2020-03-01 to 2020-11-24), and as warm as 5.0 °C in year 1.",
                        "It first falls below 0 °C in year 2 (2019-03-01 to 2020-02-29).");
    }

    @Test
    void theVerdictNamesTheLimitThatBreaksFirst() {
        MadeUpRun run = cooling().series("pump.power", "W", day -> day).limit("pump.power", 0, 900);

        assertThat(Findings.verdict(run.build()))
                .isEqualTo("The plant breaks a limit in year 3 of 3: pump.power rises above 0.9 kW.");
        assertThat(Findings.verdict(run.limit(BRINE, 273.15, 298.15).build()))
                .isEqualTo("The plant breaks a limit in year 2 of 3: the brine falls below 0 °C.");
    }

    @Test
    void limitsThatHoldOnlyBecauseDemandIsUnmetAreNotAllWell() {
        MadeUpRun run = field(365, 86_400).celsius(BRINE, day -> 1).limit(BRINE, 273.15, 298.15);
        assertThat(Findings.verdict(run.build())).isEqualTo("The plant holds its limits for 1 year.");
        assertThat(Findings.allWell(run.build())).isTrue();

        run.series("school.heating", "W", day -> 3).series("school.unmet_heating", "W", day -> 1);
        assertThat(Findings.verdict(run.build())).endsWith("for 1 year, but 'school' lacks 25 % of its heating.");
        assertThat(Findings.allWell(run.build())).isFalse();
    }

    @Test
    void aZoneIsAFieldAndATankIsNone() {
        MadeUpRun run = cooling()
                .celsius("north.annex_mean_temperature", day -> 1)
                .series("north.annex_extraction", "W", day -> 0)
                .series("north.annex_injection", "W", day -> 0)
                .celsius("tank.mean_temperature", day -> 40);

        assertThat(Field.of(run.build())).extracting(Field::name).containsExactly("north", "north.annex");
    }

    @Test
    void aLimitAtZeroIsToldOnce() {
        assertThat(Findings.sentences(cooling().limit(BRINE, 273.15, 298.15).build()))
                .hasSize(3)
                .endsWith(
                        "It first falls below 0 °C in year 2, on 2019-07-15 at 00:00, and breaks that limit for 11,976 hours in all.",
                        "The upper limit of 25 °C on north.mean_temperature holds.");
    }

    @Test
    void tellsOfOtherLimitsInTheirOwnUnits() {
        MadeUpRun run = cooling()
                .series("pump.power", "W", day -> day)
                .limit(BRINE, 273.15 - 4.975, POSITIVE_INFINITY)
                .limit("pump.power", 0, 1500)
                .limit("pump.power", NEGATIVE_INFINITY, 998);
        assertThat(Findings.sentences(run.build()))
                .endsWith(
                        "The lower limit of -4.975 °C on north.mean_temperature is broken for 48 hours, first in year 3, on 2020-11-23 at 00:00.",
                        "The limits of 0 kW and 1.5 kW on pump.power hold.",
                        "The upper limit of 0.998 kW on pump.power is broken for 24 hours, first in year 3, on 2020-11-24 at 00:00.");
    }

    @Test
    void neverRoundsAFrostAway() {
        assertThat(Findings.sentences(
                        field(2, 1800).celsius(BRINE, row -> -0.003 * row).build()))
                .containsExactly(
                        "The brine in 'north' gets as cold as -0.003 °C and as warm as 0.0 °C, both in year 1 (2018-03-01).",
                        "It first falls below 0 °C in year 1 (2018-03-01).");
        assertThat(Findings.sentences(field(1, 3600).celsius(BRINE, row -> 0).build()))
                .endsWith("It never falls below 0 °C.");
    }

    @Test
    void givesUnmetDemandAsEnergyAndShare() {
        MadeUpRun run = new MadeUpRun(100, 3600)
                .series("school.heating", "W", hour -> 9000)
                .series("school.unmet_heating", "W", hour -> 1000)
                .series("school.cooling", "W", hour -> 500)
                .series("school.unmet_cooling", "W", hour -> 0);
        assertThat(Findings.sentences(run.build()))
                .containsExactly("Over the whole run, 'school' lacks 100 kWh of heating, 10 % of its demand.");
    }

    @Test
    void warnsWithFirstTimeAndHours() {
        assertThat(Findings.warnings(MadeUpRun.sample()))
                .containsExactly("heat_pump ran outside its table for 1.5 hours, first on 2018-04-10 at 00:00.");
    }
}
