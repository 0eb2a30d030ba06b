package org.brinecast.fmu.internal.description;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes an FMU's numbers in messages. */
public final class Numerals {
    private static final MathContext DIGITS = new MathContext(10);

    private Numerals() {}

    /** To ten digits, without needless zeros. */
    public static String show(double value) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        BigDecimal rounded = new BigDecimal(value, DIGITS).stripTrailingZeros();
        return Math.abs(value) < 1e15 && Math.abs(value) > 1e-6 ? rounded.toPlainString() : rounded.toString();
    }
}
