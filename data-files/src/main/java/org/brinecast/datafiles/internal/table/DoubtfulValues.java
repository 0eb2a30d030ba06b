package org.brinecast.datafiles.internal.table;

import static org.brinecast.engine.Si.MEGAWATT_HOUR;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.brinecast.datafiles.internal.keys.FileKeys;
import org.brinecast.datafiles.internal.messages.Spelling;
import org.brinecast.datafiles.internal.units.Currency;
import org.brinecast.datafiles.internal.units.Numbers;
import org.brinecast.datafiles.internal.units.Units;
import org.brinecast.engine.parameter.Unit;

/** Notices values that can be read, but were probably not meant. */
public final class DoubtfulValues {
    private static final double[] MISSING_CODES = {
        -99, -99.9, -999, -999.9, -9900, -9999, -99_999, 999.9, 9999, 99_999, 999_999
    };

    /** Above the largest plants' peak, in W; and below the smallest's. District plants reach tens of MW. */
    private static final double LARGE_POWER = 50e6;

    private static final double SMALL_POWER = 500;

    private DoubtfulValues() {}

    /** The first row that holds a usual code for a missing value, far outside all other values; negative if none does. */
    public static int missingCode(int rows, IntToDoubleFunction value) {
        int first = -1;
        double others = 0;
        for (int row = 0; row < rows; row++) {
            double number = value.applyAsDouble(row);
            if (Math.abs(number) >= 99 && isCode(number)) {
                first = first < 0 ? row : first;
            } else if (Math.abs(number) > others) {
                others = Math.abs(number);
            }
        }
        return first >= 0 && others > 0 && Math.abs(value.applyAsDouble(first)) > 2.5 * others ? first : -1;
    }

    private static boolean isCode(double number) {
        for (double code : MISSING_CODES) {
            if (code == number) {
                return true;
            }
        }
        return false;
    }

    public static String ofMissingCode(String column, double code) {
        return "The column " + Spelling.quote(column) + " holds " + Numbers.format(code)
                + ", which looks like a code for a missing value: " + FileKeys.hint("missing", Numbers.format(code));
    }

    /** The end of a sentence about a column whose values, in SI units, suggest another unit than the written one. */
    public static Optional<String> ofUnit(DoubleSummaryStatistics si, String siUnit, String written) {
        double peak = Math.max(Math.abs(si.getMin()), Math.abs(si.getMax()));
        if (si.getCount() == 0 || peak == 0) {
            return Optional.empty();
        }
        String unit = written.strip();
        if (siUnit.equals("W") && peak > LARGE_POWER && unit.matches("(?i)[kM]Wh?")) {
            return meant(
                    "peaks at " + Numbers.format(peak / 1e6) + " MW",
                    (unit.startsWith("M") ? "k" : "") + unit.substring(1),
                    unit);
        }
        if (siUnit.equals("W") && peak < SMALL_POWER && unit.matches("Wh?")) {
            return meant("peaks at only " + Numbers.format(peak) + " W", "k" + unit, unit);
        }
        String mean = "averages " + Units.format(si.getAverage(), siUnit);
        if (siUnit.equals(Unit.TEMPERATURE) && (si.getAverage() > 470 || si.getAverage() < 150)) {
            return meant(mean, si.getAverage() > 470 ? "K" : "°C", unit);
        }
        boolean euroLike = Currency.of(unit)
                .map(code -> code.matches("EUR|USD|GBP|CHF|\\$"))
                .orElse(true);
        if (siUnit.equals("money/J") && euroLike) {
            double price = si.getAverage() * MEGAWATT_HOUR;
            String perMegawattHour = "averages " + Numbers.format(price) + " per MWh";
            if (price > 600) {
                return meant(
                        perMegawattHour,
                        unit.contains("/k") && price > 5000 && price < 30_000 ? "c/kWh" : "a price per MWh",
                        unit);
            }
            if (price < 15 && peak * MEGAWATT_HOUR < 150) {
                return meant(perMegawattHour, price < 1 && unit.contains("/M") ? "a price per kWh" : "c/kWh", unit);
            }
        }
        return Optional.empty();
    }

    private static Optional<String> meant(String finding, String likely, String written) {
        return Optional.of(finding + ", which is implausible: was " + likely + " meant, and not " + written + "?");
    }
}
