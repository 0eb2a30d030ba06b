package org.brinecast.engine.testing;

import java.util.Locale;

/**
 * One row of a table in the manual.
 *
 * @param expected the bound that it must hold, in words; empty if it is only reported
 */
public record Figure(String what, String expected, String measured, boolean holds) {
    /** The format shows one number with its unit, such as {@code "%.2f K"}. */
    public static Figure atMost(String what, double most, double measured, String format) {
        return new Figure(what, "at most " + show(format, most), show(format, measured), measured <= most);
    }

    public static Figure atLeast(String what, double least, double measured, String format) {
        return new Figure(what, "at least " + show(format, least), show(format, measured), measured >= least);
    }

    public static Figure judged(String what, String expected, String measured, boolean holds) {
        return new Figure(what, expected, measured, holds);
    }

    public static Figure reported(String what, String measured) {
        return new Figure(what, "", measured, true);
    }

    public static String show(String pattern, double value) {
        return String.format(Locale.ROOT, pattern, value);
    }
}
