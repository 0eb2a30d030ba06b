package org.brinecast.datafiles.internal.units;

import java.math.BigDecimal;
import java.math.MathContext;

/** Reads numbers as people and spreadsheets write them: 1234.5, 1234,5, 1 234,5, 1,234.5, 1.2E+03. */
public final class Numbers {
    private static final String SPACES_AND_APOSTROPHES = " \u00a0\u202f\u2009'’";
    private static final int EXACT_DIGITS = 15;
    private static final String MINUS_SIGNS = "-−–";

    private Numbers() {}

    /**
     * The text's value, or NaN if it is not a number with that decimal mark. The other mark, spaces and apostrophes
     * may set off groups of three digits.
     */
    public static double parse(String text, char decimalMark) {
        double value = parseShort(text, decimalMark);
        return Double.isNaN(value) ? parseAny(text, decimalMark) : value;
    }

    /** Up to 15 digits are exact in a double, as is their power of ten, so one division rounds correctly. */
    private static double parseShort(String text, char decimalMark) {
        int length = text.length();
        int start = length > 0 && text.charAt(0) == '-' ? 1 : 0;
        long digits = 0;
        long scale = 0;
        int count = 0;
        for (int i = start; i < length; i++) {
            char c = text.charAt(i);
            if (c == decimalMark && scale == 0) {
                scale = 1;
            } else if (c >= '0' && c <= '9' && ++count <= EXACT_DIGITS) {
                digits = 10 * digits + (c - '0');
                scale *= 10;
            } else {
                return Double.NaN;
            }
        }
        double value = scale == 0 ? (double) digits : (double) digits / (double) scale;
        return count == 0 ? Double.NaN : start == 1 ? -value : value;
    }

    private static double parseAny(String text, char decimalMark) {
        StringBuilder plain = new StringBuilder(text.length());
        int start = copySign(text, 0, plain);
        int end = copyWholePart(text, start, decimalMark, plain);
        boolean hasDigits = end > start;
        if (end < text.length() && text.charAt(end) == decimalMark) {
            start = end + 1;
            end = copyDigits(text, start, plain.append('.'));
            hasDigits |= end > start;
        }
        if (end < text.length() && (text.charAt(end) == 'e' || text.charAt(end) == 'E')) {
            start = copySign(text, end + 1, plain.append('e'));
            end = copyDigits(text, start, plain);
            hasDigits &= end > start;
        }
        return hasDigits && end == text.length() ? Double.parseDouble(plain.toString()) : Double.NaN;
    }

    /** Up to six significant digits, for messages. */
    public static String format(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(6)).stripTrailingZeros();
        boolean plain = Math.abs(value) >= 1e-4 && Math.abs(value) < 1e10;
        return plain
                ? rounded.toPlainString()
                : rounded.toString().replace("E+", "e").replace('E', 'e');
    }

    private static int copySign(String text, int at, StringBuilder plain) {
        if (at < text.length() && MINUS_SIGNS.indexOf(text.charAt(at)) >= 0) {
            plain.append('-');
            return at + 1;
        }
        return at < text.length() && text.charAt(at) == '+' ? at + 1 : at;
    }

    private static int copyWholePart(String text, int start, char decimalMark, StringBuilder plain) {
        int end = copyDigits(text, start, plain);
        if (end == start || end == text.length() || end - start > 3 || text.charAt(start) == '0') {
            return end;
        }
        char gap = text.charAt(end);
        if (gap == (decimalMark == '.' ? ',' : '.') || SPACES_AND_APOSTROPHES.indexOf(gap) >= 0) {
            while (end < text.length() && text.charAt(end) == gap && endOfDigits(text, end + 1) == end + 4) {
                end = copyDigits(text, end + 1, plain);
            }
        }
        return end;
    }

    private static int copyDigits(String text, int start, StringBuilder plain) {
        int end = endOfDigits(text, start);
        plain.append(text, start, end);
        return end;
    }

    private static int endOfDigits(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }
}
