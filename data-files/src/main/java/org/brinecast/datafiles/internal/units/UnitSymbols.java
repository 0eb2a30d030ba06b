package org.brinecast.datafiles.internal.units;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The symbols that units are made of. There is no millikelvin: in this field, mK is a metre times a kelvin. */
final class UnitSymbols {
    static final Measure KELVIN = Measure.base(0, 0, 0, 1, 0);

    /** Not spelled month, which as a span of time has no one length. */
    static final String TWELFTH_OF_A_YEAR = "billingmonth";

    private static final Map<String, Measure> EXACT = new HashMap<>();
    private static final Map<String, Measure> ANY_CASE = new HashMap<>();

    static {
        Measure metre = Measure.base(1, 0, 0, 0, 0);
        add(metre, "m metre metres meter meters");
        add(metre.scaled(1, 1e6), "μm um");
        add(metre.scaled(1, 1000), "mm");
        add(metre.scaled(1, 100), "cm");
        add(metre.scaled(1, 10), "dm");
        add(metre.scaled(1000, 1), "km");
        add(metre.scaled(3048, 1e4), "ft foot feet");
        add(metre.scaled(1200, 3937), "ftUS usft");
        add(metre.scaled(254, 1e4), "in inch inches");

        Measure kilogram = Measure.base(0, 1, 0, 0, 0);
        add(kilogram, "kg");
        add(kilogram.scaled(1, 1000), "g");
        add(kilogram.scaled(1000, 1), "t tonne tonnes");
        add(kilogram.scaled(0.45359237, 1), "lb lbm lbs");

        Measure second = Measure.base(0, 0, 1, 0, 0);
        add(second, "s sec second seconds");
        add(second.scaled(60, 1), "min mins minute minutes");
        add(second.scaled(3600, 1), "h hr hrs hour hours");
        add(second.scaled(86_400, 1), "d day days");
        add(second.scaled(7 * 86_400, 1), "wk week weeks");
        add(second.scaled(365 * 86_400, 1), "a y yr yrs year years");

        add(second.scaled(730 * 3600, 1), TWELFTH_OF_A_YEAR);

        add(second.scaled(3650 * 86_400, 1), "decade decades");

        add(KELVIN, "K °K kelvin C °C degC celsius");
        add(KELVIN.scaled(5, 9), "F °F degF fahrenheit");

        Measure radian = Measure.base(0, 0, 0, 0, 1);
        add(radian, "rad");
        add(radian.scaled(Math.PI, 180), "° deg degree degrees");

        Measure cubicMetre = Measure.base(3, 0, 0, 0, 0);
        Measure gallon = cubicMetre.scaled(3.785411784, 1000);
        add(cubicMetre.scaled(1, 1000), "l L litre litres liter liters");
        add(gallon, "gal");
        add(gallon.times(second.scaled(60, 1), -1), "gpm");
        add(Measure.base(3, 0, -1, 0, 0).scaled(0.3048 * 0.3048 * 0.3048, 60), "cfm");
        add(Measure.base(0, 0, -1, 0, 0).scaled(1, 3600), "ach");

        Measure joule = Measure.base(2, 1, -2, 0, 0);
        addWithPrefixes(joule, "J");
        addWithPrefixes(joule.scaled(3600, 1), "Wh");
        add(joule.scaled(1055.05585262, 1), "Btu BTU");
        add(joule.scaled(1_055_055.85262, 1), "kBtu kBTU");
        add(joule.scaled(1_055_055_852.62, 1), "MMBtu");
        add(joule.scaled(105_505_585.262, 1), "therm therms");
        add(joule.scaled(4186.8, 1), "kcal");

        Measure watt = Measure.base(2, 1, -3, 0, 0);
        addWithPrefixes(watt, "W");
        add(watt, "watt watts");
        EXACT.put("mW", watt.scaled(1, 1000));

        Measure pascal = Measure.base(-1, 1, -2, 0, 0);
        addWithPrefixes(pascal, "Pa");
        EXACT.put("mPa", pascal.scaled(1, 1000));
        add(pascal.scaled(1e5, 1), "bar");
        add(pascal.scaled(100, 1), "mbar hPa");
        add(pascal.scaled(6894.757293168, 1), "psi");
        add(pascal.times(second, 1).scaled(1, 1000), "cP");

        add(Measure.ONE.scaled(1, 100), "% percent");

        // Currency puts these in the place of every currency's own spelling.
        EXACT.put("¤", Measure.MONEY);
        EXACT.put("k¤", Measure.MONEY.scaled(1000, 1));
        EXACT.put("¢", Measure.MONEY.scaled(1, 100));
    }

    private UnitSymbols() {}

    static @Nullable Measure find(String symbol, boolean anyCase) {
        Measure exact = EXACT.get(symbol);
        return exact == null && anyCase ? ANY_CASE.get(symbol.toLowerCase(Locale.ROOT)) : exact;
    }

    private static void add(Measure measure, String spellings) {
        for (String spelling : spellings.split(" ", -1)) {
            EXACT.put(spelling, measure);
            ANY_CASE.put(spelling.toLowerCase(Locale.ROOT), measure);
        }
    }

    private static void addWithPrefixes(Measure measure, String symbol) {
        add(measure, symbol);
        add(measure.scaled(1e3, 1), "k" + symbol);
        add(measure.scaled(1e9, 1), "G" + symbol);
        // Only its case tells mega from milli, and there are no millijoules or milliwatt-hours to confuse.
        if (symbol.equals("J") || symbol.equals("Wh")) {
            add(measure.scaled(1e6, 1), "M" + symbol);
        } else {
            EXACT.put("M" + symbol, measure.scaled(1e6, 1));
        }
    }
}
