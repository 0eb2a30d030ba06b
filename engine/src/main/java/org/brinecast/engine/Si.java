package org.brinecast.engine;

/** Everyday units in the SI units that the program counts in: seconds, joules and kelvins. */
public final class Si {
    public static final int HOUR = 3600;
    public static final int DAY = 24 * HOUR;

    public static final double KILOWATT_HOUR = 1e3 * HOUR;
    public static final double MEGAWATT_HOUR = 1e6 * HOUR;

    public static final double ZERO_CELSIUS = 273.15;

    private Si() {}
}
