package org.brinecast.models.internal.tariff;

import static org.brinecast.engine.Si.DAY;
import static org.brinecast.engine.Si.HOUR;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.brinecast.engine.ReportingYears;
import org.brinecast.engine.Series;
import org.brinecast.engine.Step;
import org.brinecast.engine.Wiring;

/**
 * The part of a bill that does not follow energy: the basic fee, and the fees on monthly and yearly peaks.
 *
 * <p>Peaks are means over clock hours, whatever the plant's step. Every calendar month counts as a twelfth of a year, and
 * a part of a month pro rata. Fees are booked at the end of each spell, which is a month cut by the reporting years.
 */
final class PowerFees {
    private static final double MONTH = 365 * DAY / 12.0;

    private static final int SPELL = 0;
    private static final int HOUR_ENERGY = 1;
    private static final int HOUR_SECONDS = 2;
    private static final int MONTH_PEAK = 3;
    // What a watt of each kind has cost so far in its month or year.
    private static final int PER_PEAK_WATT = 4;
    private static final int PER_USED_WATT = 5;
    private static final int PER_RESERVED_WATT = 6;
    private static final int BOOKED_FOR_PEAK = 7;
    private static final int HOURS_IN_YEAR = 8;

    /** The billed time is in seconds, with a whole month as {@link #MONTH}. */
    private record Spell(long start, long end, int year, double billedTime, boolean endsMonth) {}

    // By reporting year.
    final double[] basicCost;
    final double[] powerCost;
    final double[] peakPower;
    final double[] usedPower;

    private final ReportingYears years;
    private final Rates rates;
    private final Spell[] spells;
    private final Series basicFee;
    private final Series peakFee;
    private final Series usedFee;
    private final Series reservedFee;
    private final double designPower;
    /** The year's highest hours so far, the lowest of them first. */
    private final double[] highest;

    private final double[] state;

    PowerFees(TariffParameters tariff, ReportingYears years, Rates rates, Wiring wiring) {
        this.years = years;
        this.rates = rates;
        spells = spells(years);
        basicFee = Rates.bind(wiring, "basic_fee", "money/s", tariff.basicFee());
        peakFee = Rates.bind(wiring, "monthly_peak_fee", Tariff.POWER_FEE, tariff.monthlyPeakFee());
        Optional<TariffParameters.YearlyPower> yearly = Optional.ofNullable(tariff.yearlyPower());
        usedFee = Rates.bind(
                wiring,
                "yearly_power.used_fee",
                Tariff.POWER_FEE,
                yearly.map(TariffParameters.YearlyPower::usedFee).orElse(null));
        reservedFee = Rates.bind(
                wiring,
                "yearly_power.reserved_fee",
                Tariff.POWER_FEE,
                yearly.map(TariffParameters.YearlyPower::reservedFee).orElse(null));
        designPower = yearly.map(TariffParameters.YearlyPower::designPower).orElse(0.0);
        highest = wiring.state(yearly.map(TariffParameters.YearlyPower::peaks).orElse(1));
        state = wiring.state(HOURS_IN_YEAR + 1);
        basicCost = wiring.state(years.count());
        powerCost = wiring.state(years.count());
        peakPower = wiring.state(years.count());
        usedPower = wiring.state(years.count());
    }

    private static Spell[] spells(ReportingYears years) {
        List<Spell> spells = new ArrayList<>();
        for (long start = years.start(0); start < years.start(years.count()); ) {
            LocalDateTime first =
                    Step.dateTime(start).toLocalDate().withDayOfMonth(1).atStartOfDay();
            long monthEnd = Step.time(first.plusMonths(1));
            int year = years.indexOf(start);
            long end = Math.min(monthEnd, years.end(year));
            double share = (double) (end - start) / (double) (monthEnd - Step.time(first));
            spells.add(new Spell(start, end, year, share * MONTH, end == monthEnd));
            start = end;
        }
        return spells.toArray(Spell[]::new);
    }

    /** Meters a power in W, which is steady from one time to the other. */
    void add(double power, long start, long end) {
        // A stride leaves spells out.
        while (spells[(int) state[SPELL]].end() <= start) {
            state[SPELL]++;
        }
        for (long from = start; from < end; ) {
            Spell spell = spells[(int) state[SPELL]];
            long hourEnd = Math.min(from - Math.floorMod(from, HOUR) + HOUR, spell.end());
            long to = Math.min(end, hourEnd);
            state[HOUR_ENERGY] += power * (double) (to - from);
            state[HOUR_SECONDS] += (double) (to - from);
            if (to == hourEnd) {
                closeHour();
            }
            if (to == spell.end()) {
                close(spell);
            }
            from = to;
        }
    }

    private void closeHour() {
        double mean = state[HOUR_ENERGY] / state[HOUR_SECONDS];
        state[HOUR_ENERGY] = 0;
        state[HOUR_SECONDS] = 0;
        state[HOURS_IN_YEAR]++;
        if (mean > state[MONTH_PEAK]) {
            state[MONTH_PEAK] = mean;
        }
        for (int i = 0; i < highest.length && highest[i] < mean; i++) {
            if (i > 0) {
                highest[i - 1] = highest[i];
            }
            highest[i] = mean;
        }
    }

    private void close(Spell spell) {
        state[SPELL]++;
        basicCost[spell.year()] += due(basicFee, spell);
        state[PER_USED_WATT] += due(usedFee, spell);
        state[PER_RESERVED_WATT] += due(reservedFee, spell);
        state[PER_PEAK_WATT] += due(peakFee, spell);
        double forPeak = state[PER_PEAK_WATT] * state[MONTH_PEAK];
        powerCost[spell.year()] += forPeak - state[BOOKED_FOR_PEAK];
        state[BOOKED_FOR_PEAK] = forPeak;
        if (spell.endsMonth()) {
            state[MONTH_PEAK] = 0;
            state[PER_PEAK_WATT] = 0;
            state[BOOKED_FOR_PEAK] = 0;
        }
        if (spell.end() == years.end(spell.year())) {
            closeYear(spell.year());
        }
    }

    private double due(Series fee, Spell spell) {
        return rates.fee(fee, spell.start(), spell.end()) * spell.billedTime();
    }

    private void closeYear(int year) {
        double sum = 0;
        for (double power : highest) {
            sum += power;
        }
        double used = sum / Math.min(highest.length, state[HOURS_IN_YEAR]);
        usedPower[year] = used;
        peakPower[year] = highest[highest.length - 1];
        powerCost[year] += state[PER_USED_WATT] * used + state[PER_RESERVED_WATT] * Math.max(0, designPower - used);
        Arrays.fill(highest, 0);
        state[PER_USED_WATT] = 0;
        state[PER_RESERVED_WATT] = 0;
        state[HOURS_IN_YEAR] = 0;
    }
}
