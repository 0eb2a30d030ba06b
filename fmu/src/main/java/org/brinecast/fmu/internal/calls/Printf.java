package org.brinecast.fmu.internal.calls;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.brinecast.fmu.internal.archive.Platform;
import org.brinecast.fmu.internal.description.Numerals;

/**
 * Fills a C format from the raw arguments of a variadic call. Widths are ignored, and reals get ten digits.
 *
 * <p>Linux, and macOS on Intel, pass reals in registers of their own. Windows passes them in turn with the other
 * arguments. So does macOS on ARM, after three registers that it leaves unused.
 */
final class Printf {
    private static final Pattern CONVERSION =
            Pattern.compile("%[-+#0]*(\\d+|\\*)?(?:\\.(\\d*|\\*))?(hh?|ll?|z|j|t)?([diuxXcspfFeEgG%])");
    private static final boolean APPLE_ARM = Platform.isMac() && Platform.isArm();
    private static final boolean REALS_APART = !Platform.isWindows() && !APPLE_ARM;

    /** No string lies this low, so it is an integer that a faulty format took for one. */
    private static final long LOWEST_ADDRESS = 1 << 16;

    private final long[] words;
    private final double[] reals;
    private int nextWord = APPLE_ARM ? 3 : 0;
    private int nextReal;

    private Printf(long[] words, double[] reals) {
        this.words = words;
        this.reals = reals;
    }

    static String format(String format, long[] words, double[] reals) {
        Printf arguments = new Printf(words, reals);
        return CONVERSION.matcher(format).replaceAll(found -> Matcher.quoteReplacement(arguments.convert(found)));
    }

    private String convert(MatchResult found) {
        char conversion = found.group(4).charAt(0);
        if (conversion == '%') {
            return "%";
        }
        nextWord += (int) found.group().chars().filter(letter -> letter == '*').count();
        boolean real = "fFeEgG".indexOf(conversion) >= 0;
        if (real && REALS_APART) {
            return nextReal < reals.length ? Numerals.show(reals[nextReal++]) : found.group();
        }
        if (nextWord >= words.length) {
            return found.group();
        }
        long word = words[nextWord++];
        boolean wide = found.group(3) != null && !found.group(3).startsWith("h");
        long unsigned = wide || conversion == 'p' ? word : Integer.toUnsignedLong((int) word);
        return switch (conversion) {
            case 'd', 'i' -> Long.toString(wide ? word : (int) word);
            case 'u' -> Long.toUnsignedString(unsigned);
            case 'x', 'X', 'p' -> Long.toHexString(unsigned);
            case 'c' -> String.valueOf((char) (word & 0xFF));
            case 's' -> word < LOWEST_ADDRESS ? "" : FmuLog.text(word);
            default -> Numerals.show(Double.longBitsToDouble(word));
        };
    }
}
