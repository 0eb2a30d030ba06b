package org.brinecast.datafiles.internal.units;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a unit as a product of powers of {@link UnitSymbols}.
 *
 * <pre>
 * unit    = [product | "1"] {("/" | "per") [whole number] product}
 * product = factor {[" " | "·" | "*" | "." | "-"] factor}
 * factor  = (symbols | "(" unit ")") [["^"] ["-"] digit]</pre>
 *
 * <p>All that follows a slash divides, as engineers mean it: W/m·K is W/(m K).
 */
final class UnitParser {
    private static final int LONGEST = 60;
    private static final int MOST_JOINED_SYMBOLS = 3;

    private final String text;
    private final boolean anyCase;
    private int position;

    private UnitParser(String text, boolean anyCase) {
        this.text = text;
        this.anyCase = anyCase;
    }

    /** Null if the text, which {@link Units} has normalised, is no unit. */
    static @Nullable Measure parse(String text, boolean anyCase) {
        if (text.length() > LONGEST) {
            return null;
        }
        UnitParser parser = new UnitParser(text.replace(" per ", "/").replace("**", "^"), anyCase);
        Measure measure = parser.unit();
        boolean whole = parser.position == parser.text.length();
        double size = measure == null ? 0 : measure.numerator() / measure.denominator();
        return whole && size > 0 && Double.isFinite(size) ? measure : null;
    }

    private @Nullable Measure unit() {
        skip(" ");
        boolean one = take('1');
        skip(" ");
        Measure measure = one || peek(0) == '/' ? Measure.ONE : product();
        while (measure != null && take('/')) {
            skip(" ");
            double multiple = isDigit(peek(0)) ? wholeNumber() : 1;
            skip(" ");
            Measure divisor = product();
            measure = divisor == null ? null : measure.times(divisor.scaled(multiple, 1), -1);
        }
        return measure;
    }

    private @Nullable Measure product() {
        Measure measure = Measure.ONE;
        do {
            List<Measure> factors = factors();
            if (factors.isEmpty()) {
                return null;
            }
            int power = power();
            for (int i = 0; i < factors.size(); i++) {
                measure = measure.times(factors.get(i), i == factors.size() - 1 ? power : 1);
            }
            skip(" ·⋅•×*.-");
        } while (isSymbolPart(peek(0)) || peek(0) == '(');
        return measure;
    }

    /** A bracket, or a word of symbols written without gaps; empty if it is neither. */
    private List<Measure> factors() {
        if (take('(')) {
            Measure inner = unit();
            return inner != null && take(')') ? List.of(inner) : List.of();
        }
        int start = position;
        while (isSymbolPart(peek(0))) {
            position++;
        }
        return split(text.substring(start, position), MOST_JOINED_SYMBOLS);
    }

    private List<Measure> split(String word, int most) {
        for (int end = word.length(); end > 0 && most > 0; end--) {
            Measure first = UnitSymbols.find(word.substring(0, end), anyCase);
            if (first == null) {
                continue;
            }
            List<Measure> parts = new ArrayList<>(split(word.substring(end), most - 1));
            if (end == word.length() || !parts.isEmpty()) {
                parts.add(0, first);
                return parts;
            }
        }
        return List.of();
    }

    private int power() {
        int caret = peek(0) == '^' ? 1 : 0;
        int minus = peek(caret) == '-' ? 1 : 0;
        char digit = peek(caret + minus);
        if (!isDigit(digit) || digit == '0') {
            return 1;
        }
        position += caret + minus + 1;
        return minus == 1 ? '0' - digit : digit - '0';
    }

    private double wholeNumber() {
        double number = 0;
        while (isDigit(peek(0))) {
            number = 10 * number + (text.charAt(position++) - '0');
        }
        return number;
    }

    private char peek(int ahead) {
        return position + ahead < text.length() ? text.charAt(position + ahead) : '\n';
    }

    private boolean take(char expected) {
        boolean found = peek(0) == expected;
        position += found ? 1 : 0;
        return found;
    }

    private void skip(String characters) {
        while (characters.indexOf(peek(0)) >= 0) {
            position++;
        }
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isSymbolPart(char c) {
        return Character.isLetter(c) || c == '°' || c == '%' || c == '¤' || c == '¢';
    }
}
