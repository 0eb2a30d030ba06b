package org.brinecast.datafiles.internal.cells;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.brinecast.datafiles.internal.units.Numbers;
import org.brinecast.datafiles.internal.units.Units;

/**
 * A cell's value under either decimal mark: NaN where it is no number under that mark.
 *
 * @param unit that follows the number in the cell, or empty
 */
public record WrittenNumber(double withPoint, double withComma, String unit) {
    private static final int LONGEST = 80;
    private static final WrittenNumber NONE = new WrittenNumber(Double.NaN, Double.NaN, "");
    private static final Pattern WITH_UNIT = Pattern.compile("(.*?\\d)(?: (\\p{L}.*)| ?([%°€$£].*))");

    public static WrittenNumber of(String cell) {
        if (cell.isEmpty() || cell.length() > LONGEST || Character.isLetter(cell.charAt(0))) {
            return NONE;
        }
        WrittenNumber bare = of(cell, "");
        if (bare.isNumber()) {
            return bare;
        }
        String text = Normalizer.normalize(cell, Normalizer.Form.NFKC);
        Matcher withUnit = WITH_UNIT.matcher(text);
        if (withUnit.matches()) {
            String unit = withUnit.group(withUnit.group(2) != null ? 2 : 3);
            WrittenNumber number = of(withUnit.group(1), unit);
            return number.isNumber() && !unit.matches("(?i)[ap]m|ma[ry].*") && Units.isUnit(unit) ? number : NONE;
        }
        // Accountants write −5 as (5) or 5-.
        if (text.length() > 2 && text.startsWith("(") && text.endsWith(")")) {
            return of("-" + text.substring(1, text.length() - 1), "");
        }
        return of(text.endsWith("-") ? "-" + text.substring(0, text.length() - 1) : text, "");
    }

    private static WrittenNumber of(String text, String unit) {
        return new WrittenNumber(finite(Numbers.parse(text, '.')), finite(Numbers.parse(text, ',')), unit);
    }

    private static double finite(double value) {
        return Double.isFinite(value) ? value : Double.NaN;
    }

    public boolean isNumber() {
        return !Double.isNaN(withPoint) || !Double.isNaN(withComma);
    }

    /** The value, with a lone mark before three digits taken as the decimal one. */
    public double lesser() {
        return Double.isNaN(withPoint) || Math.abs(withComma) < Math.abs(withPoint) ? withComma : withPoint;
    }
}
