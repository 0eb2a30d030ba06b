package org.brinecast.studies.internal.optimize;

import java.util.List;
import org.brinecast.studies.internal.optimize.search.Score;

/**
 * The few numbers that are kept of each design that was run.
 *
 * @param levels the number of each variable's value
 * @param results one for each of {@link Goals#results}; NaN if the run failed
 * @param failure empty if it ran
 * @param estimated whether only some of its years were simulated
 */
public record Design(List<Integer> levels, List<Double> results, Score score, String failure, boolean estimated) {
    /** "feasible", "infeasible" or "failed", as result files have it. */
    public String status() {
        return !failure.isEmpty() ? "failed" : score.feasible() ? "feasible" : "infeasible";
    }
}
