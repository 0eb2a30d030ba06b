package org.brinecast.models.internal.common;

/**
 * Limits that seldom bind, or that bind for long spells. The processor foresees such a test, and goes on at once, whereas
 * it must wait for {@link Math#min} and {@link Math#max}. A value that is not a number stays so.
 */
public final class Bounds {
    private Bounds() {}

    public static double atLeast(double value, double least) {
        return value <= least ? least : value;
    }

    public static double atMost(double value, double most) {
        return value >= most ? most : value;
    }

    /** The least wins if the limits cross. */
    public static double within(double value, double least, double most) {
        return atLeast(atMost(value, most), least);
    }
}
