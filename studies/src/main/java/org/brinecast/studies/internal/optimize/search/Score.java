package org.brinecast.studies.internal.optimize.search;

import java.util.List;

/**
 * How good a point is. A feasible point beats every other, and of two infeasible ones the nearer wins, so no penalty
 * has to be weighed against the objectives.
 *
 * @param objectives each to be made small
 * @param violation 0 if the point is feasible, and larger the further it is from that
 */
public record Score(List<Double> objectives, double violation) implements Comparable<Score> {
    /** Of a point that has no result. */
    public static final Score FAILED = new Score(List.of(), Double.POSITIVE_INFINITY);

    public Score {
        // Adding zero turns −0 into 0, which would otherwise sort apart.
        objectives = objectives.stream().map(value -> value + 0.0).toList();
    }

    /** Of a function with no constraints. A value that is not finite counts as a failure. */
    public static Score of(double objective) {
        return Double.isFinite(objective) ? new Score(List.of(objective), 0) : FAILED;
    }

    public boolean feasible() {
        return violation == 0;
    }

    /** Whether this is at least as good in every way. */
    public boolean covers(Score other) {
        if (!feasible() || !other.feasible()) {
            return compareTo(other) <= 0;
        }
        for (int i = 0; i < objectives.size(); i++) {
            if (objectives.get(i) > other.objectives.get(i)) {
                return false;
            }
        }
        return true;
    }

    /** The better comes first: by violation, and then by each objective in turn. */
    @Override
    public int compareTo(Score other) {
        int order = Double.compare(violation, other.violation);
        for (int i = 0; order == 0 && i < Math.min(objectives.size(), other.objectives.size()); i++) {
            order = Double.compare(objectives.get(i), other.objectives.get(i));
        }
        return order;
    }
}
