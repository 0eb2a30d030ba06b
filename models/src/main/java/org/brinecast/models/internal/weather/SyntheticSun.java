package org.brinecast.models.internal.weather;

import static org.brinecast.engine.Si.HOUR;
import static org.brinecast.models.internal.series.TypicalYear.HOURS_IN_YEAR;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.brinecast.engine.parameter.ParameterException;
import org.brinecast.models.internal.common.Recent;

/**
 * Hourly radiation that adds up to each month's sum.
 *
 * <p>Clearness k is global radiation over that above the atmosphere. A month's days take the quantiles of a density
 * ∝ exp(γ k) between an overcast and a cloudless day, with γ set by the sum. Clear days tend to be the cold ones in
 * dark months, and the warm ones in bright months. Within a day, k falls towards the horizon and varies with passing
 * clouds. The diffuse share follows from each hour's k by Erbs, Klein and Duffie (1982).
 */
final class SyntheticSun {
    private static final double OVERCAST = 0.05;
    private static final double CLEAREST_HOUR = 0.82;
    private static final double CLEAREST_MONTH = 0.85;
    private static final double DAY_TO_DAY_CORRELATION = 0.3;
    private static final double HOUR_TO_HOUR_CORRELATION = 0.6;
    private static final double PASSING_CLOUDS = 0.15;

    /** The cosine of the zenith angle below which light is taken as twilight, down to as far below the horizon. */
    private static final double TWILIGHT = 0.1;

    private record Setting(List<Double> globalRadiation, Site site) {}

    /** The years that are drawn for a climate all have one. */
    private static final Recent<Setting, SyntheticSun> KEPT = new Recent<>(2);

    private final List<Double> globalRadiation;
    private final double[] cosZenith = new double[HOURS_IN_YEAR];
    private final double[] aboveAtmosphere = new double[HOURS_IN_YEAR];

    /** That, dimmed towards the horizon. */
    private final double[] dimmed = new double[HOURS_IN_YEAR];

    /** For each month, the clearness of its days, rising. */
    private final double[][] clearness = new double[12][];

    static SyntheticSun of(Climate climate, Site site) {
        return KEPT.get(
                new Setting(climate.globalRadiation(), site),
                setting -> new SyntheticSun(setting.globalRadiation(), setting.site()));
    }

    private SyntheticSun(List<Double> globalRadiation, Site site) {
        this.globalRadiation = globalRadiation;
        // The library's sun position is more exact, but may differ between JVMs in its last digit.
        for (int day = 0; day < 365; day++) {
            double meanLongitude = 2 * Math.PI * (day - 80.0) / 365;
            double anomaly = 2 * Math.PI * (day - 2.0) / 365;
            double eccentric = 0.0334 * StrictMath.sin(anomaly);
            double sinDeclination = 0.3978 * StrictMath.sin(meanLongitude + eccentric);
            double equationOfTime = 0.0431 * StrictMath.sin(2 * (meanLongitude + eccentric)) - eccentric;
            double level = StrictMath.sin(site.latitude()) * sinDeclination;
            double swing = StrictMath.cos(site.latitude()) * StrictMath.sqrt(1 - sinDeclination * sinDeclination);
            double normal = Sunlight.extraterrestrial(day);
            for (int hour = 24 * day; hour < 24 * (day + 1); hour++) {
                double height = level - swing * StrictMath.cos(meanSolarAngle(site, hour % 24) + equationOfTime);
                double dusk = Math.max(height + TWILIGHT, 0);
                cosZenith[hour] = height;
                aboveAtmosphere[hour] = normal * (height > TWILIGHT ? height : dusk * dusk / (4 * TWILIGHT));
                dimmed[hour] = aboveAtmosphere[hour] * (1 - 0.4 * StrictMath.exp(-4 * Math.max(height, 0)));
            }
        }
        Arrays.setAll(clearness, month -> dailyClearness(wanted(month) / available(month), Climate.days(month)));
    }

    /** In Wh/m². */
    private double wanted(int month) {
        return globalRadiation.get(month) / HOUR;
    }

    private double available(int month) {
        return sum(aboveAtmosphere, Climate.firstDay(month), Climate.days(month));
    }

    /** The mean solar time at the middle of an hour of the day, in radians from midnight. */
    static double meanSolarAngle(Site site, int hourOfDay) {
        return 2 * Math.PI * (hourOfDay + 0.5 - site.utcOffset() / HOUR) / 24 + site.longitude();
    }

    /** The year's radiation, for days of this warmth. */
    Sunlight year(double[] warmth, Random random) {
        double[] global = new double[HOURS_IN_YEAR];
        for (int month = 0; month < 12; month++) {
            fillMonth(month, warmth, random, global);
        }
        double[] direct = new double[HOURS_IN_YEAR];
        double[] diffuse = global.clone();
        for (int hour = 0; hour < HOURS_IN_YEAR; hour++) {
            if (cosZenith[hour] > 0) {
                double beam = global[hour] * (1 - diffuseShare(global[hour] / aboveAtmosphere[hour]));
                direct[hour] = beam / Math.max(cosZenith[hour], TWILIGHT);
                diffuse[hour] -= direct[hour] * cosZenith[hour];
            }
        }
        return new Sunlight(global, direct, diffuse);
    }

    private void fillMonth(int month, double[] warmth, Random random, double[] global) {
        int firstDay = Climate.firstDay(month);
        int days = Climate.days(month);
        double wanted = wanted(month);
        double available = available(month);
        if (wanted > CLEAREST_MONTH * available) {
            throw new ParameterException(
                    "global_radiation",
                    Climate.name(month) + " has more sun than a cloudless sky gives at this latitude, about "
                            + Math.round(CLEAREST_MONTH * available / 1000)
                            + " kWh/m2: check the unit, the latitude, and that the list starts with January");
        }
        if (wanted == 0) {
            return;
        }
        // From −0.55 in the darkest months to 0.55 in the brightest, by the mean irradiance above the atmosphere.
        double coupling = 0.55 * StrictMath.tanh((available / (24 * days) - 220) / 120);
        double[] pattern = new double[days];
        double cloud = random.nextGaussian();
        for (int day = 0; day < days; day++) {
            cloud = Spells.next(cloud, DAY_TO_DAY_CORRELATION, random);
            pattern[day] = coupling * warmth[firstDay + day] + StrictMath.sqrt(1 - coupling * coupling) * cloud;
        }
        double[] ordered = Spells.inOrderOf(pattern, clearness[month]);
        for (int day = 0; day < days; day++) {
            fillDay(firstDay + day, ordered[day], random, global);
        }
        scale(global, firstDay, days, wanted);
    }

    private void fillDay(int day, double clearness, Random random, double[] global) {
        // Overcast and cloudless days are steady; those between them are not.
        double spread = PASSING_CLOUDS * Math.max(StrictMath.sin(Math.PI * clearness / CLEAREST_HOUR), 0);
        double cloud = random.nextGaussian();
        for (int hour = 24 * day; hour < 24 * (day + 1); hour++) {
            if (aboveAtmosphere[hour] > 0) {
                cloud = Spells.next(cloud, HOUR_TO_HOUR_CORRELATION, random);
                double hourly = Math.min(Math.max(clearness + spread * cloud, clearness / 4), CLEAREST_HOUR);
                global[hour] = dimmed[hour] * hourly;
            }
        }
        scale(global, day, 1, clearness * sum(aboveAtmosphere, day, 1));
        for (int hour = 24 * day; hour < 24 * (day + 1); hour++) {
            global[hour] = Math.min(global[hour], Math.max(CLEAREST_HOUR, clearness) * aboveAtmosphere[hour]);
        }
    }

    /** Rising quantiles with this mean, by bisection on γ. */
    private static double[] dailyClearness(double mean, int days) {
        double least = Math.min(OVERCAST, mean / 2);
        double most = Math.max(Math.min(0.5 + 0.5 * mean, 0.78), mean + 0.03);
        double[] quantiles = new double[days];
        double low = -60;
        double high = 61; // Uneven, so that no midpoint is 0, where the formula is 0/0.
        for (int halving = 0; halving < 20; halving++) {
            double rate = (low + high) / 2;
            double growth = StrictMath.expm1(rate);
            double total = 0;
            for (int i = 0; i < days; i++) {
                quantiles[i] = least + (most - least) * StrictMath.log1p((i + 0.5) / days * growth) / rate;
                total += quantiles[i];
            }
            low = total < mean * days ? rate : low;
            high = total < mean * days ? high : rate;
        }
        return quantiles;
    }

    static double diffuseShare(double k) {
        if (k <= 0.22) {
            return 1 - 0.09 * k;
        }
        return k > 0.8 ? 0.165 : 0.9511 + k * (-0.1604 + k * (4.388 + k * (-16.638 + k * 12.336)));
    }

    private static void scale(double[] hourly, int firstDay, int days, double wanted) {
        double present = sum(hourly, firstDay, days);
        for (int hour = 24 * firstDay; hour < 24 * (firstDay + days) && present > 0; hour++) {
            hourly[hour] *= wanted / present;
        }
    }

    private static double sum(double[] hourly, int firstDay, int days) {
        double sum = 0;
        for (int hour = 24 * firstDay; hour < 24 * (firstDay + days); hour++) {
            sum += hourly[hour];
        }
        return sum;
    }
}
