package org.brinecast.engine.internal.record;

import org.brinecast.engine.internal.run.Period;

/** The straight line through two years of a run, from 1, over the logarithm of the time to their middles. */
record LogTime(Period period, int first, int second) {
    double at(int year, double inFirst, double inSecond) {
        double share = Math.log((year - 0.5) / (first - 0.5)) / Math.log((second - 0.5) / (first - 0.5));
        return inFirst + share * (inSecond - inFirst);
    }

    /** For sums, which are larger in a leap year. */
    double sumAt(int year, double inFirst, double inSecond) {
        return seconds(year) * at(year, inFirst / seconds(first), inSecond / seconds(second));
    }

    double seconds(int year) {
        return (double) (period.afterYears(year) - period.afterYears(year - 1));
    }
}
