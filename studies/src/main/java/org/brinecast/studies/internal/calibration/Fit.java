package org.brinecast.studies.internal.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.brinecast.datafiles.internal.units.Units;

/**
 * What a {@link BoundedLeastSquares} found.
 *
 * @param correlations of each pair of estimates that are off their bounds and have an effect
 * @param independentPoints how many independent values the residuals are worth
 * @param runs how often the model was run
 */
public record Fit(List<Estimate> estimates, List<Correlation> correlations, double independentPoints, int runs) {
    private static final double CLOSE = 0.95;
    private static final double TWINS = 0.999;

    /** Of a parameter's range. */
    private static final double WIDE = 0.1;

    /** How closely a change in one parameter can be made up for by the other: ±1 if wholly. */
    public record Correlation(String first, String second, double coefficient) {}

    /** Good data pins down even closely correlated parameters, so an interval must be wide too, unless they are twins. */
    private boolean confounded(Correlation pair) {
        boolean wide = estimates.stream()
                .filter(one -> List.of(pair.first(), pair.second())
                        .contains(one.unknown().name()))
                .anyMatch(one -> 2 * one.margin()
                        > WIDE * (one.unknown().max() - one.unknown().min()));
        return Math.abs(pair.coefficient()) >= (wide ? CLOSE : TWINS);
    }

    public double[] values() {
        return estimates.stream().mapToDouble(Estimate::value).toArray();
    }

    /** What makes the estimates less than they seem, as sentences. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (Estimate estimate : estimates) {
            Unknown unknown = estimate.unknown();
            if (estimate.margin() == Double.POSITIVE_INFINITY) {
                warnings.add(unknown.name() + " has no effect on what is compared, so it cannot be fitted.");
            } else if (estimate.onBound()) {
                warnings.add(
                        "%s ended on its %s bound, %s: the data ask for more than the bounds allow. Widen them, or look for a wrong input elsewhere."
                                .formatted(
                                        unknown.name(),
                                        estimate.value() == unknown.min() ? "lower" : "upper",
                                        Units.format(estimate.value(), unknown.unit())));
            } else if (!estimate.determined()) {
                warnings.add("The data do not determine " + unknown.name()
                        + ": its confidence interval is wider than its bounds.");
            }
        }
        correlations.stream()
                .filter(this::confounded)
                .forEach(pair -> warnings.add(String.format(
                        Locale.ROOT,
                        "%s and %s cannot be told apart (correlation %.3f): a change in one makes up for the other. Fix one of them, or add data.",
                        pair.first(),
                        pair.second(),
                        pair.coefficient())));
        return warnings;
    }
}
