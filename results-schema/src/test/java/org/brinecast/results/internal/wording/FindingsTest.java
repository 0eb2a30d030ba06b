package org.brinecast.results.internal.wording;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.brinecast.engine.internal.run.RunResult;
import org.brinecast.engine.internal.verdict.Margin;
import org.brinecast.results.internal.outputs.FieldOutputs;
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
                        "The mean brine in 'north' gets as cold as -5.0 °C in year 3 (2020-03-01 to 2020-11-24), and as warm as 5.0 °C in year 1.",
                        "It first falls below 0 °C in year 2 (2019-03-01 to 2020-02-29).");
    }

    @Test
    void theVerdictNamesTheLimitThatBreaksFirst() {
        MadeUpRun run = cooling().series("pump.power", "W", day -> day).limit("pump.power", 0, 900);

        assertThat(Findings.verdict(run.build()))
                .isEqualTo("The plant breaks a limit in year 3 of 3: pump.power rises above 0.9 kW.");
        assertThat(Findings.verdict(run.limit(BRINE, 273.15, 298.15).build()))
                .isEqualTo("The plant breaks a limit in year 2 of 3: the mean brine temperature falls below 0 °C.");
    }

    @Test
    void unmetDemandFailsAPlantWhoseLimitsHold() {
        MadeUpRun run = field(365, 86_400).celsius(BRINE, day -> 1).limit(BRINE, 273.15, 298.15);
        assertThat(Findings.verdict(run.build())).isEqualTo("The plant holds its limits for 1 year.");
        assertThat(run.build().verdict().held()).isTrue();

        run.series("school.heating", "W", day -> 3).series("school.unmet_heating", "W", day -> 1);
        assertThat(Findings.verdict(run.build()))
                .isEqualTo("The plant fails on 2018-03-01 at 00:00: 'school' lacks 25 % of its heating.");
        assertThat(run.build().verdict().held()).isFalse();
    }

    @Test
    void frozenFluidIsToldFirstThoughALimitBrokeEarlier() {
        RunResult run = cooling()
                .limit(BRINE, 277.15, POSITIVE_INFINITY)
                .fluid(Margin.ofFluid(
                        "brine",
                        "water",
                        273.15,
                        List.of(274.0, 271.15, 268.15),
                        new RunResult.Breach(1_563_148_800, 2, 7200)))
                .build();

        assertThat(Findings.verdict(run))
                .isEqualTo("The plant fails in year 2 of 3: the water in circuit 'brine' freezes, and the mean brine"
                        + " temperature falls below 4 °C.");
        assertThat(Findings.sentences(run))
                .first()
                .isEqualTo("The water in circuit 'brine' is below its freezing point of 0.0 °C for 2 hours, first in"
                        + " year 2, on 2019-07-15 at 00:00: it falls to -5.00 °C in year 3.");
    }

    @Test
    void givesEachSourcesShare() {
        RunResult run = new MadeUpRun(10, 3600)
                .series("backup.heat", "W", hour -> hour == 0 ? 5000 : 0)
                .series("heat_pump.heat", "W", hour -> 1500)
                .withSources()
                .build();

        assertThat(Findings.sentences(run)).containsExactly("Heat by source: 'heat_pump' 75.0 %, 'backup' 25.0 %.");
    }

    @Test
    void aZoneIsAFieldAndATankIsNone() {
        MadeUpRun run = cooling()
                .celsius("north.annex_mean_temperature", day -> 1)
                .series("north.annex_extraction", "W", day -> 0)
                .series("north.annex_injection", "W", day -> 0)
                .celsius("tank.mean_temperature", day -> 40);

        assertThat(FieldOutputs.of(run.build())).extracting(FieldOutputs::name).containsExactly("north", "north.annex");
    }

    @Test
    void aLimitAtZeroIsToldOnce() {
        assertThat(Findings.sentences(cooling().limit(BRINE, 273.15, 298.15).build()))
                .hasSize(3)
                .contains(
                        "The lower limit of 0 °C on north.mean_temperature is broken for 11,976 hours, first in year 2, on 2019-07-15 at 00:00: it falls to -4.99 °C in year 3.",
                        "The upper limit of 25 °C on north.mean_temperature holds: it rises to 5.00 °C in year 1.");
    }

    @Test
    void tellsOfOtherLimitsInTheirOwnUnits() {
        MadeUpRun run = cooling()
                .series("pump.power", "W", day -> day)
                .limit(BRINE, 273.15 - 4.975, POSITIVE_INFINITY)
                .limit("pump.power", 0, 998);
        assertThat(Findings.sentences(run.build()))
                .contains(
                        "The lower limit of -4.975 °C on north.mean_temperature is broken for 48 hours, first in year 3, on 2020-11-23 at 00:00: it falls to -4.99 °C in year 3.",
                        "The lower limit of 0 kW on pump.power holds: it falls to 0 kW in year 1.",
                        "The upper limit of 0.998 kW on pump.power is broken for 24 hours, first in year 3, on 2020-11-24 at 00:00: it rises to 0.999 kW in year 3.");
    }

    @Test
    void neverRoundsAFrostAway() {
        assertThat(Findings.sentences(
                        field(2, 1800).celsius(BRINE, row -> -0.003 * row).build()))
                .containsExactly(
                        "The mean brine in 'north' gets as cold as -0.003 °C and as warm as 0.0 °C, both in year 1 (2018-03-01).",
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
                .containsExactly(
                        "The unmet share of the heating of 'school' is at least 1 % in year 1: it rises to 10 % in year 1.",
                        "Over the whole run, 'school' lacks 100 kWh of heating, 10 % of its demand.");
    }

    @Test
    void warnsWithFirstTimeAndHours() {
        assertThat(Findings.warnings(MadeUpRun.sample()))
                .containsExactly("heat_pump ran outside its table for 1.5 hours, first on 2018-04-10 at 00:00.");
    }
}
