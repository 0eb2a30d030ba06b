package org.brinecast.dispatch.internal.problem;

/**
 * Bounds and a price on a meter's reading over the whole period.
 *
 * @param min in J, as is {@code max}; either may be infinite
 * @param price added to the objective for each J
 * @param penalty added for each J beyond the bounds; infinite if they must hold
 */
public record Quota(GroundMeter meter, double min, double max, double price, double penalty) {
    public static Quota between(GroundMeter meter, double min, double max) {
        return new Quota(meter, min, max, 0, Double.POSITIVE_INFINITY);
    }

    public static Quota priced(GroundMeter meter, double price) {
        return new Quota(meter, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, price, Double.POSITIVE_INFINITY);
    }
}
