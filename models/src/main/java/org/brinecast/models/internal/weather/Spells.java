package org.brinecast.models.internal.weather;

import java.util.Arrays;
import java.util.Random;

/**
 * Orders each month's days into cold and warm spells.
 *
 * <pre>z(d) = φ z(d − 1) + √(1 − φ²) ε(d),  ε standard normal</pre>
 *
 * <p>The season's trend is added to z, and only the days' ranks are kept. As a test year is made of typical months, each
 * month is the one among many draws whose coldest and warmest runs of days are nearest to their average.
 */
final class Spells {
    private static final int DRAWS = 64;
    private static final int[] RUN_DAYS = {3, 7, 14};
    private static final int EDGE_DAYS = 4;

    /** The quantile beyond which a day is among its month's two most extreme. */
    private static final double EXTREME = 1.5;

    private Spells() {}

    /** For each day of the year, the standard normal quantile of its rank in its month. */
    static double[] warmth(Climate climate, double persistence, Random random) {
        double[] year = new double[365];
        double state = 0;
        for (int month = 0; month < 12; month++) {
            int days = Climate.days(month);
            double trend = trend(climate, month);
            double[] quantiles = normalQuantiles(days);
            double[][] draws = new double[DRAWS][days];
            double[] endStates = new double[DRAWS];
            for (int draw = 0; draw < DRAWS; draw++) {
                double[] latent = new double[days];
                double z = state;
                for (int day = 0; day < days; day++) {
                    z = next(z, persistence, random);
                    latent[day] = z + trend * ((day + 0.5) / days - 0.5);
                }
                endStates[draw] = z;
                draws[draw] = inOrderOf(latent, quantiles);
            }
            int typical = mostTypical(draws);
            System.arraycopy(draws[typical], 0, year, Climate.firstDay(month), days);
            state = endStates[typical];
        }
        return year;
    }

    /** One step of a standard normal process with this correlation between steps. */
    static double next(double state, double correlation, Random random) {
        return correlation * state + StrictMath.sqrt(1 - correlation * correlation) * random.nextGaussian();
    }

    /** The rising values, rearranged to rank as the pattern does. */
    static double[] inOrderOf(double[] pattern, double[] rising) {
        int[] ranks = new int[pattern.length];
        for (int i = 1; i < pattern.length; i++) {
            // Counting signs has no branch to mispredict, and so beats sorting a month.
            int rank = 0;
            for (int j = 0; j < i; j++) {
                int lower = (int) (Double.doubleToRawLongBits(pattern[j] - pattern[i]) >>> 63);
                rank += lower;
                ranks[j] += 1 - lower;
            }
            ranks[i] = rank;
        }
        double[] arranged = new double[pattern.length];
        for (int i = 0; i < pattern.length; i++) {
            arranged[i] = rising[ranks[i]];
        }
        return arranged;
    }

    /** The season's change over the month, in standard deviations of the daily mean; its days span about four. */
    private static double trend(Climate climate, int month) {
        double change = (climate.meanTemperature().get((month + 1) % 12)
                        - climate.meanTemperature().get((month + 11) % 12))
                / 2;
        double span = climate.highestTemperature().get(month)
                - climate.lowestTemperature().get(month)
                - climate.dailyRange().get(month);
        return 4 * change / span;
    }

    /** At the middles of equally likely classes, by Tukey's lambda distribution, which is within 0.01 of the normal. */
    private static double[] normalQuantiles(int count) {
        double[] quantiles = new double[count];
        for (int i = 0; i < count; i++) {
            double p = (i + 0.5) / count;
            quantiles[i] = 4.91 * (StrictMath.pow(p, 0.14) - StrictMath.pow(1 - p, 0.14));
        }
        return quantiles;
    }

    private static int mostTypical(double[][] draws) {
        double[][] traits = new double[draws.length][];
        Arrays.setAll(traits, draw -> traits(draws[draw]));
        double[] mean = new double[traits[0].length];
        for (double[] ofDraw : traits) {
            for (int i = 0; i < mean.length; i++) {
                mean[i] += ofDraw[i] / draws.length;
            }
        }
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int draw = 0; draw < draws.length; draw++) {
            // The join with the next month would blunt an extreme on the first or last day.
            double[] days = draws[draw];
            double distance = Math.max(Math.abs(days[0]), Math.abs(days[days.length - 1])) > EXTREME ? 1 : 0;
            for (int i = 0; i < mean.length; i++) {
                distance += (traits[draw][i] - mean[i]) * (traits[draw][i] - mean[i]);
            }
            if (distance < least) {
                least = distance;
                nearest = draw;
            }
        }
        return nearest;
    }

    /** The coldest and warmest runs; and, at half weight, the ends, which make spells with the neighbouring months. */
    private static double[] traits(double[] days) {
        double[] traits = new double[2 * RUN_DAYS.length + 2];
        for (int i = 0; i < RUN_DAYS.length; i++) {
            traits[2 + 2 * i] = largestRunMean(days, RUN_DAYS[i], -1);
            traits[3 + 2 * i] = largestRunMean(days, RUN_DAYS[i], 1);
        }
        for (int day = 0; day < EDGE_DAYS; day++) {
            traits[0] += days[day] / (2 * EDGE_DAYS);
            traits[1] += days[days.length - 1 - day] / (2 * EDGE_DAYS);
        }
        return traits;
    }

    private static double largestRunMean(double[] days, int length, int sign) {
        double largest = Double.NEGATIVE_INFINITY;
        double sum = 0;
        for (int day = 0; day < days.length; day++) {
            sum += sign * (days[day] - (day >= length ? days[day - length] : 0));
            if (day >= length - 1) {
                largest = Math.max(largest, sum);
            }
        }
        return largest / length;
    }
}
