package org.brinecast.models.internal.predictive;

import static org.brinecast.engine.Si.HOUR;

import org.brinecast.engine.Series;

/**
 * The control's only view of the future. Hours are counted from 1970.
 *
 * <pre>air forecast = truth + error · (1 + lead / 24 h) / 2 · z(hour)</pre>
 *
 * <p>z is standard normal, smooth over half a day, and the same in every forecast of one hour, so that planning again
 * cannot average it away. Prices are exact for the days that are published, and the last of these repeats thereafter.
 */
final class Forecasts {
    private static final int DAY = 24;
    private static final int HOURS_BETWEEN_DRAWS = 12;
    private static final double[] FADE = new double[HOURS_BETWEEN_DRAWS + 1];

    static {
        // Weights of sine and cosine keep the variance at 1 between two draws.
        for (int hour = 0; hour < FADE.length; hour++) {
            FADE[hour] = StrictMath.cos(Math.PI / 2 * hour / HOURS_BETWEEN_DRAWS);
        }
    }

    private final Series air;
    private final PredictiveControlParameters.Forecast keys;

    Forecasts(Series air, PredictiveControlParameters.Forecast keys) {
        this.air = air;
        this.keys = keys;
    }

    /** In K, for an hour that has passed. */
    double measuredAir(long hour) {
        return mean(air, hour);
    }

    /** Fills in the air temperatures, in K, of the hours from {@code now} on. */
    void air(long now, int hours, double[] forecast) {
        long draw = Math.floorDiv(now, HOURS_BETWEEN_DRAWS);
        int since = Math.floorMod(now, HOURS_BETWEEN_DRAWS);
        double before = normal(draw);
        double after = normal(draw + 1);
        for (int lead = 0; lead < hours; lead++, since++) {
            if (since == HOURS_BETWEEN_DRAWS) {
                since = 0;
                draw++;
                before = after;
                after = normal(draw + 1);
            }
            double z = FADE[since] * before + FADE[HOURS_BETWEEN_DRAWS - since] * after;
            forecast[lead] = mean(air, now + lead) + keys.error() * (DAY + lead) / (2 * DAY) * z;
        }
    }

    /** The first hour whose price is not yet published. */
    long pricesKnownUntil(long now) {
        return (Math.floorDiv(now * HOUR + (long) keys.priceNotice(), (long) DAY * HOUR) + 1) * DAY;
    }

    /** Fills in the prices of the hours from {@code now} on. None is read from before {@code firstHour}. */
    void prices(Series price, long firstHour, long now, int hours, double[] forecast) {
        long unknown = pricesKnownUntil(now);
        for (int lead = 0; lead < hours; lead++) {
            long hour = now + lead;
            forecast[lead] = hour < unknown || lead < DAY
                    ? mean(price, Math.max(firstHour, hour < unknown ? hour : hour - DAY))
                    : forecast[lead - DAY];
        }
    }

    private static double mean(Series series, long hour) {
        return series.mean(hour * HOUR, (hour + 1) * HOUR);
    }

    /** By Box and Muller's transform, from the seed and the draw's number alone, so that there is no state to save. */
    private double normal(long draw) {
        long first = mix(mix(keys.seed()) + draw);
        return Math.sqrt(-2 * StrictMath.log(1 - uniform(first))) * StrictMath.cos(2 * Math.PI * uniform(mix(first)));
    }

    private static double uniform(long bits) {
        return (double) (bits >>> 11) * 0x1p-53;
    }

    /** The SplitMix64 hash. */
    private static long mix(long value) {
        long z = value + 0x9E3779B97F4A7C15L;
        z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }
}
