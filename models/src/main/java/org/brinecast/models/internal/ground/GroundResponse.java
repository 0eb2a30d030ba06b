package org.brinecast.models.internal.ground;

/**
 * How the wall temperature of a borehole field follows its own heat rate, as a sum of first-order terms. Immutable.
 *
 * <pre>Z(s) = Σ Rₖ λₖ / (s + λₖ)</pre>
 *
 * <p>In still ground no Rₖ that comes from a {@link ReducedGround} is negative.
 */
public final class GroundResponse {
    private final double[] rates;
    private final double[] resistances;

    GroundResponse(double[] rates, double[] resistances) {
        this.rates = rates;
        this.resistances = resistances;
    }

    /** The wall's rise in K for each watt that has gone into the whole field for this many seconds. */
    public double stepResponse(double seconds) {
        double rise = 0;
        for (int term = 0; term < terms(); term++) {
            rise -= resistances[term] * Math.expm1(-rates[term] * seconds);
        }
        return rise;
    }

    public int terms() {
        return rates.length;
    }

    /** λₖ, in 1/s. */
    public double rate(int term) {
        return rates[term];
    }

    /** Rₖ, in K/W. */
    public double resistance(int term) {
        return resistances[term];
    }
}
