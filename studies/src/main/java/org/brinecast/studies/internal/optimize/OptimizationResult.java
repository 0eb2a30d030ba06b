package org.brinecast.studies.internal.optimize;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.brinecast.results.internal.format.Provenance;
import org.brinecast.studies.internal.run.Outcome;
import org.brinecast.studies.internal.run.Summary;

/**
 * The findings of an optimisation that found a feasible design.
 *
 * @param given the scenario's own value of each variable that is a number
 * @param compared the outcomes of the designs to compare
 * @param sensitivities none unless they were asked for
 */
public record OptimizationResult(
        Provenance provenance,
        List<DesignVariable> variables,
        Map<String, String> given,
        Goals goals,
        Optimum optimum,
        List<Outcome> compared,
        List<Sensitivity> sensitivities) {

    /**
     * The search again, with one input changed.
     *
     * @param change as a share of the input's value
     * @param unchanged what becomes of the first optimum at this input
     * @param best the new optimum; not feasible if there is none
     */
    public record Sensitivity(String input, double change, String value, Design unchanged, Design best) {}

    /** Of the best design. */
    public Summary summary() {
        return Objects.requireNonNull(optimum.outcome().summary());
    }

    /** The text of each of a design's values, by path. */
    public Map<String, String> values(Design design) {
        return DesignBook.caseOf(variables, design.levels()).values();
    }
}
