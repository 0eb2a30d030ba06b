package org.brinecast.studies.internal.risk;

import java.util.Locale;
import org.brinecast.datafiles.internal.units.Units;
import org.brinecast.engine.parameter.Unit;
import org.hipparchus.distribution.continuous.BetaDistribution;

/**
 * The share of samples that broke a limit, with the exact interval of Clopper and Pearson.
 *
 * <p>A sample that failed to run might have gone either way. It counts as broken in the estimate and in the upper end,
 * and as held in the lower end.
 */
public record Probability(double estimate, double low, double high) {
    public static Probability of(int broken, int failed, int samples, double confidence) {
        double tail = (1 - confidence) / 2;
        int most = broken + failed;
        return new Probability(
                (double) most / samples,
                broken == 0 ? 0 : new BetaDistribution(broken, samples - broken + 1).inverseCumulativeProbability(tail),
                most == samples
                        ? 1
                        : new BetaDistribution(most + 1, samples - most).inverseCumulativeProbability(1 - tail));
    }

    /** As in "12.4 % (9.6 to 15.6 %, with 95 % confidence)". */
    public String wording(double confidence) {
        return String.format(
                Locale.ROOT,
                "%s %% (%s to %s %%, with %s %% confidence)",
                percent(estimate),
                percent(low),
                percent(high),
                Units.format(100 * confidence, Unit.NONE));
    }

    /** To a tenth, and finer where that would read as impossible or certain. */
    public static String percent(double share) {
        double edge = 100 * Math.min(share, 1 - share);
        int decimals = edge > 0 && edge < 0.1 ? (int) Math.ceil(-Math.log10(edge)) : 1;
        return String.format(Locale.ROOT, "%." + decimals + "f", 100 * share);
    }
}
