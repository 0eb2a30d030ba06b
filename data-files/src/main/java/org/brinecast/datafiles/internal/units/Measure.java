package org.brinecast.datafiles.internal.units;

/** A unit's dimension and size. The size is a fraction, so that 75 mm is 75 / 1000 m and not a rounded product. */
record Measure(double numerator, double denominator, Dimension dimension) {
    static final Measure ONE = base(0, 0, 0, 0, 0);
    static final Measure MONEY = new Measure(1, 1, new Dimension(0, 0, 0, 0, 0, 1));

    /** Powers of the base quantities. An angle counts as one, so that degrees never pass for a pure number. */
    record Dimension(int length, int mass, int time, int temperature, int angle, int money) {}

    static Measure base(int length, int mass, int time, int temperature, int angle) {
        return new Measure(1, 1, new Dimension(length, mass, time, temperature, angle, 0));
    }

    Measure scaled(double times, double over) {
        return new Measure(numerator * times, denominator * over, dimension);
    }

    /** This unit times a power of another. */
    Measure times(Measure other, int power) {
        double above = StrictMath.pow(power > 0 ? other.numerator : other.denominator, Math.abs(power));
        double below = StrictMath.pow(power > 0 ? other.denominator : other.numerator, Math.abs(power));
        return new Measure(
                numerator * above,
                denominator * below,
                new Dimension(
                        dimension.length + power * other.dimension.length,
                        dimension.mass + power * other.dimension.mass,
                        dimension.time + power * other.dimension.time,
                        dimension.temperature + power * other.dimension.temperature,
                        dimension.angle + power * other.dimension.angle,
                        dimension.money + power * other.dimension.money));
    }

    // Not Dimension.equals: a record's generated methods take tens of milliseconds to link in a cold JVM.
    boolean hasDimensionOf(Measure other) {
        return dimension.length == other.dimension.length
                && dimension.mass == other.dimension.mass
                && dimension.time == other.dimension.time
                && dimension.temperature == other.dimension.temperature
                && dimension.angle == other.dimension.angle
                && dimension.money == other.dimension.money;
    }
}
