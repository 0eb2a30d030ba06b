package org.brinecast.datafiles.internal.weather;

import org.brinecast.models.internal.weather.Site;
import org.jspecify.annotations.Nullable;

/**
 * The grid of the German test years: Lambert's conformal conic projection for Europe (EPSG:3034), on the ellipsoid
 * GRS 80, with standard parallels at 35° and 65° N and its origin at 52° N, 10° E.
 */
final class LambertGrid {
    private static final double RADIUS = 6_378_137;
    private static final double ECCENTRICITY = 0.0818191910428;
    private static final double FALSE_EASTING = 4_000_000;
    private static final double FALSE_NORTHING = 2_800_000;

    private LambertGrid() {}

    /** Null for a point far outside Germany. */
    static @Nullable Site site(double easting, double northing, int utcOffset) {
        double south = Math.toRadians(35);
        double north = Math.toRadians(65);
        double cone = Math.log(parallel(south) / parallel(north)) / Math.log(polar(south) / polar(north));
        double scale = RADIUS * parallel(south) / (cone * Math.pow(polar(south), cone));
        double x = easting - FALSE_EASTING;
        double y = scale * Math.pow(polar(Math.toRadians(52)), cone) - (northing - FALSE_NORTHING);
        double polar = Math.pow(Math.hypot(x, y) / scale, 1 / cone);
        double latitude = Math.toRadians(52);
        for (int iteration = 0; iteration < 6; iteration++) {
            latitude = Math.PI / 2 - 2 * Math.atan(polar * flattening(latitude));
        }
        boolean near = Math.hypot(x, northing - FALSE_NORTHING) < 1e6;
        return near ? new Site(latitude, Math.toRadians(10) + Math.atan2(x, y) / cone, utcOffset) : null;
    }

    /** The radius of the parallel, in equatorial radii. */
    private static double parallel(double latitude) {
        return Math.cos(latitude) / Math.sqrt(1 - Math.pow(ECCENTRICITY * Math.sin(latitude), 2));
    }

    private static double polar(double latitude) {
        return Math.tan(Math.PI / 4 - latitude / 2) / flattening(latitude);
    }

    private static double flattening(double latitude) {
        double reach = ECCENTRICITY * Math.sin(latitude);
        return Math.pow((1 - reach) / (1 + reach), ECCENTRICITY / 2);
    }
}
