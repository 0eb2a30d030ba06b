package org.brinecast.models.internal.weather;

import static org.brinecast.models.internal.series.TypicalYear.HOURS_IN_YEAR;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Hourly air temperatures that meet each month's mean, daily range, lowest and highest value.
 *
 * <pre>T(t) = m + a min(w(t), 0) + b max(w(t), 0) + c s(t)</pre>
 *
 * <p>The warmth w passes smoothly through the days' values at noon. The swing s is a daily cycle that grows with the
 * day's sunshine, plus noise that lasts some hours. Each month's m, a, b and c are solved from its four figures; a and
 * b differ, which gives winters their long cold tail. At its ends a month is drawn to the temperature at which it meets
 * its neighbour.
 */
final class SyntheticAir {
    private static final int JOIN_HOURS = 18;
    private static final int MOST_ITERATIONS = 300;
    private static final double TOLERANCE = 1e-9;

    // The swing before it is scaled by c: a cycle of this height on a day of 1 kWh/m², and noise, both in K.
    private static final double CYCLE = 2.8;
    private static final double CYCLE_EXPONENT = 0.7;
    private static final double NOISE = 1.2;
    private static final double NOISE_CORRELATION = 0.88;

    /** Added to the cycle for each unit of warmth beyond ±1: a month's extremes come on calm days that swing widely. */
    private static final double EXTREME_CYCLE = 1.0;

    private final Climate climate;
    private final double[] dailyWarmth;
    private final double[] warmth = new double[HOURS_IN_YEAR];
    private final double[] swing = new double[HOURS_IN_YEAR];
    private final double[] temperatures = new double[HOURS_IN_YEAR];

    SyntheticAir(Climate climate, Site site, double[] dailyWarmth, double[] globalRadiation, Random random) {
        this.climate = climate;
        this.dailyWarmth = dailyWarmth;
        double[] cycleHeight = new double[365];
        for (int day = 0; day < 365; day++) {
            double sunshine = 0;
            for (int hour = 24 * day; hour < 24 * (day + 1); hour++) {
                sunshine += globalRadiation[hour] / 1000;
            }
            cycleHeight[day] = CYCLE * StrictMath.pow(sunshine, CYCLE_EXPONENT);
        }
        double[] cycle = new double[24];
        for (int hour = 0; hour < 24; hour++) {
            // Warmest in mid-afternoon; the second harmonic makes mornings rise faster than evenings fall.
            double afterNoon = SyntheticSun.meanSolarAngle(site, hour) - Math.PI;
            cycle[hour] = 0.48 * StrictMath.cos(afterNoon - 0.68) + 0.06 * StrictMath.cos(2 * afterNoon - 0.3);
        }
        double noise = 0;
        double smoothed = 0;
        for (int hour = 0; hour < HOURS_IN_YEAR; hour++) {
            noise = Spells.next(noise, NOISE_CORRELATION, random);
            smoothed += (noise - smoothed) / 2;
            warmth[hour] = betweenNoons(dailyWarmth, hour);
            double height = betweenNoons(cycleHeight, hour) + EXTREME_CYCLE * Math.max(Math.abs(warmth[hour]) - 1, 0);
            swing[hour] = height * cycle[hour % 24] + NOISE * smoothed;
        }
    }

    /** Solves every month, and returns the first whose figures cannot be met. */
    Optional<Integer> fit() {
        for (int month = 0; month < 12; month++) {
            if (!new MonthFit(month).solve()) {
                return Optional.of(month);
            }
        }
        return Optional.empty();
    }

    /** In K, once fitted. */
    double[] temperatures() {
        return temperatures;
    }

    private static double betweenNoons(double[] daily, int hour) {
        int day = Math.floorDiv(hour - 12, 24);
        double before = daily[Math.floorMod(day, 365)];
        return before + (daily[(day + 1) % 365] - before) * ease((hour - 11.5 - 24 * day) / 24);
    }

    private static double ease(double x) {
        return x >= 1 ? 1 : x * x * (3 - 2 * x);
    }

    /** The temperature at the midnight that starts a month: between its neighbours' days, and clear of extremes. */
    private double join(int month) {
        int before = (month + 11) % 12;
        int day = Climate.firstDay(month);
        double between = (roughNight(before, dailyWarmth[(day + 364) % 365]) + roughNight(month, dailyWarmth[day])) / 2;
        double least = Math.max(
                climate.lowestTemperature().get(before),
                climate.lowestTemperature().get(month));
        double most = Math.min(
                climate.highestTemperature().get(before),
                climate.highestTemperature().get(month));
        double margin = 0.15 * (most - least);
        return Math.min(Math.max(between, least + margin), most - margin);
    }

    private double roughNight(int month, double dayWarmth) {
        double mean = climate.meanTemperature().get(month);
        double range = climate.dailyRange().get(month);
        double extreme = (dayWarmth < 0 ? climate.lowestTemperature() : climate.highestTemperature()).get(month);
        return mean + dayWarmth / 2 * (Math.abs(extreme - mean) - range / 2) - range / 4;
    }

    /** Solves each of the four unknowns in turn from its own figure, until all four hold. */
    private final class MonthFit {
        private final int start;
        private final int hours;
        private final double mean;
        private final double range;
        private final double lowest;
        private final double highest;
        // For each hour: T = joined + weight m + cold a + warm b + swung c.
        private final double[] joined;
        private final double[] weight;
        private final double[] cold;
        private final double[] warm;
        private final double[] swung;
        private final double[] fitted;

        private double level;
        private double coldScale;
        private double warmScale;
        private double swingScale = 1;

        MonthFit(int month) {
            start = 24 * Climate.firstDay(month);
            hours = 24 * Climate.days(month);
            mean = climate.meanTemperature().get(month);
            range = climate.dailyRange().get(month);
            lowest = climate.lowestTemperature().get(month);
            highest = climate.highestTemperature().get(month);
            level = mean;
            weight = new double[hours];
            joined = new double[hours];
            cold = new double[hours];
            warm = new double[hours];
            swung = new double[hours];
            fitted = new double[hours];
            double opening = join(month);
            double closing = join((month + 1) % 12);
            for (int i = 0; i < hours; i++) {
                weight[i] = ease(Math.min(i + 0.5, hours - i - 0.5) / JOIN_HOURS);
                joined[i] = (1 - weight[i]) * (2 * i < hours ? opening : closing);
                cold[i] = weight[i] * Math.min(warmth[start + i], 0);
                warm[i] = weight[i] * Math.max(warmth[start + i], 0);
                swung[i] = weight[i] * swing[start + i];
            }
        }

        boolean solve() {
            // No less than the slope of the daily range in c, so that the steps in c cannot overshoot.
            double swingRange = meanDailyRange(Arrays.copyOfRange(swing, start, start + hours));
            int[] coldHours = hoursWithLeverage(cold);
            int[] warmHours = hoursWithLeverage(warm);
            for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
                coldScale = scaleThatReaches(lowest, coldHours, cold, coldScale);
                warmScale = scaleThatReaches(highest, warmHours, warm, warmScale);
                fill();
                double excess = meanExcess();
                double meanRange = meanDailyRange(fitted);
                double error = Math.abs(excess) + Math.abs(meanRange - range);
                if (error < TOLERANCE && error + missedExtremes() < TOLERANCE) {
                    System.arraycopy(fitted, 0, temperatures, start, hours);
                    return true;
                }
                level -= excess;
                swingScale = Math.max(swingScale + (range - meanRange) / swingRange, 0);
            }
            return false;
        }

        private void fill() {
            for (int i = 0; i < hours; i++) {
                fitted[i] = Math.max(lowest, Math.min(highest, unclipped(i)));
            }
        }

        private double meanExcess() {
            double even = 0;
            double odd = 0;
            for (int i = 0; i < hours; i += 2) {
                even += fitted[i] - mean;
                odd += fitted[i + 1] - mean;
            }
            return (even + odd) / hours;
        }

        private double missedExtremes() {
            DoubleSummaryStatistics month = Arrays.stream(fitted).summaryStatistics();
            return (month.getMin() - lowest) + (highest - month.getMax());
        }

        private double meanDailyRange(double[] hourly) {
            double sum = 0;
            for (int day = 0; day < hours; day += 24) {
                double low = hourly[day];
                double high = low;
                for (int hour = day; hour < day + 24; hour++) {
                    low = Math.min(low, hourly[hour]);
                    high = Math.max(high, hourly[hour]);
                }
                sum += high - low;
            }
            return sum * 24 / hours;
        }

        /** Of the cold or the warm side. Days near the median have none; where their swing passes a limit, it is clipped. */
        private int[] hoursWithLeverage(double[] side) {
            return IntStream.range(0, hours)
                    .filter(i -> Math.abs(side[i]) > 0.5)
                    .toArray();
        }

        /** The scale of a side at which the most extreme of its hours just touches the limit. */
        private double scaleThatReaches(double limit, int[] levered, double[] side, double present) {
            double scale = Double.POSITIVE_INFINITY;
            for (int i : levered) {
                double touching = present + (limit - unclipped(i)) / side[i];
                if (touching < scale) {
                    scale = touching;
                }
            }
            return Math.max(scale, 0);
        }

        private double unclipped(int i) {
            return joined[i] + level * weight[i] + coldScale * cold[i] + warmScale * warm[i] + swingScale * swung[i];
        }
    }
}
