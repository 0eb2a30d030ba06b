package org.brinecast.dispatch.internal.seasonal;

import org.brinecast.dispatch.internal.problem.DispatchProblem;
import org.brinecast.dispatch.internal.problem.GroundMeter;
import org.brinecast.dispatch.internal.solve.Solution;
import org.jspecify.annotations.Nullable;

/**
 * A schedule for a whole period.
 *
 * @param problem with the demands that the schedule meets, which for a day-ahead strategy are the new forecasts
 * @param bound words that say which problem the solution's bound belongs to
 * @param basis of the balance, or null if the scenario has none
 * @param balancePrice what one J more of heating, or less of cooling, costs through the balance; NaN if not known
 */
public record Plan(
        DispatchProblem problem,
        Solution solution,
        String bound,
        GroundMeter.@Nullable Basis basis,
        double balancePrice) {
    /** A plan that was solved as one program. */
    public static Plan whole(DispatchProblem problem, Solution solution) {
        return new Plan(problem, solution, "the whole problem", null, Double.NaN);
    }

    /** What the ground-source converters heat, in J. */
    public double heating(GroundMeter.Basis counted) {
        return GroundMeter.heating(counted).read(problem.hub(), solution.schedule());
    }

    public double cooling(GroundMeter.Basis counted) {
        return GroundMeter.cooling(counted).read(problem.hub(), solution.schedule());
    }

    /** Heating less cooling, as a share of the larger. */
    public double imbalance(GroundMeter.Basis counted) {
        double larger = Math.max(heating(counted), cooling(counted));
        return larger == 0 ? 0 : (heating(counted) - cooling(counted)) / larger;
    }
}
