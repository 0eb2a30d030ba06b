package org.brinecast.datafiles.internal.table;

import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.brinecast.datafiles.internal.messages.Spelling;
import org.brinecast.datafiles.internal.units.Currency;
import org.brinecast.datafiles.internal.units.Units;
import org.jspecify.annotations.Nullable;

/** Settles a column's unit between its heading and the scenario. A rate may be given as the amount in each row. */
public final class ColumnUnit {
    private static final Map<String, String> AMOUNTS = Map.of("W", "J", "W/m2", "J/m2", "kg/s", "kg", "m3/s", "m3");

    private final String siUnit;
    private final String written;
    private final boolean amount;
    private final DoubleUnaryOperator toSi;

    public ColumnUnit(DataTable table, int column, @Nullable String declared, String siUnit) {
        this.siUnit = siUnit;
        String headed = inHeading(table.heading(column));
        if (declared == null && headed == null && !Units.fits("", siUnit)) {
            throw table.headerRefusal("The column " + table.name(column)
                    + " has no unit: give the key 'unit', or add the unit to the heading in brackets");
        }
        written = declared != null ? declared : Objects.requireNonNullElse(headed, "");
        amount = isAmount(written);
        try {
            toSi = conversion(written);
        } catch (IllegalArgumentException e) {
            throw table.headerRefusal(e.getMessage() + " for the column " + table.name(column));
        }
        // Brackets may also hold a remark, as in "Heating (total)".
        if (declared != null && headed != null && fits(headed) && !agree(declared, headed)) {
            throw table.headerRefusal("The column " + table.name(column) + " is in " + Spelling.quote(headed)
                    + ", but the scenario says " + Spelling.quote(declared) + ": correct one, or leave 'unit' out");
        }
    }

    /** As the scenario or the file spells it. */
    public String written() {
        return written;
    }

    /** Whether the values must still be divided by their rows' lengths in seconds. */
    public boolean isAmount() {
        return amount;
    }

    public double toSi(double value) {
        return toSi.applyAsDouble(value);
    }

    private boolean isAmount(String unit) {
        return AMOUNTS.containsKey(siUnit) && Units.fits(unit, AMOUNTS.get(siUnit));
    }

    private boolean fits(String unit) {
        return Units.fits(unit, siUnit) || isAmount(unit);
    }

    private @Nullable String inHeading(Heading heading) {
        if (heading.bracketed() != null && fits(heading.bracketed())) {
            return heading.bracketed();
        }
        String ending = heading.endingThatFits(siUnit);
        if (ending == null && AMOUNTS.containsKey(siUnit)) {
            ending = heading.endingThatFits(AMOUNTS.get(siUnit));
        }
        return ending != null && !ending.equals("f") ? ending : heading.bracketed();
    }

    private DoubleUnaryOperator conversion(String unit) {
        return Units.conversion(unit, isAmount(unit) ? AMOUNTS.getOrDefault(siUnit, siUnit) : siUnit);
    }

    private boolean agree(String a, String b) {
        double one = conversion(a).applyAsDouble(1);
        boolean oneCurrency = Currency.of(a)
                .flatMap(first -> Currency.of(b).map(second -> Currency.agree(first, second)))
                .orElse(true);
        return oneCurrency
                && isAmount(a) == isAmount(b)
                && Math.abs(one - conversion(b).applyAsDouble(1)) <= 1e-9 * Math.abs(one);
    }
}
