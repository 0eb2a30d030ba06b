package org.brinecast.studies.internal.optimize;

import java.util.List;
import org.brinecast.studies.internal.optimize.search.Exploration;
import org.brinecast.studies.internal.run.Outcome;

/**
 * What one search found.
 *
 * @param front the feasible designs that no other beats, by their first objective. If none is feasible, the nearest alone
 * @param outcome of the first of the front
 * @param designs all that were run, in that order
 * @param exhaustive whether every possible design was run
 */
public record Optimum(
        List<Design> front,
        Outcome outcome,
        List<Design> designs,
        List<Exploration.Generation> history,
        boolean converged,
        boolean exhaustive) {
    public Design best() {
        return front.get(0);
    }

    public boolean feasible() {
        return best().score().feasible();
    }

    /** The number of designs that were only estimated. None of them is on the front. */
    public long estimated() {
        return designs.stream().filter(Design::estimated).count();
    }

    public List<Design> failed() {
        return designs.stream().filter(design -> !design.failure().isEmpty()).toList();
    }
}
