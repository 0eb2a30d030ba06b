package org.brinecast.dispatch.internal.solve;

import java.util.Locale;
import org.brinecast.dispatch.internal.problem.HubSchedule;
import org.brinecast.dispatch.internal.problem.Totals;

/**
 * A schedule, and how good it is proven to be.
 *
 * @param objective with the prices and penalties of the quotas
 * @param bound no schedule has a lower objective
 * @param stopped whether the time ran out before the wanted gap was reached
 */
public record Solution(HubSchedule schedule, Totals totals, double objective, double bound, boolean stopped) {
    private static final double ROUNDING = 1e-9;

    /** How a search ended. */
    public enum Status {
        OPTIMAL,
        WITHIN_GAP,
        /** It ended by a rule of its own, such as a count of nodes or generations, short of the wanted gap. */
        ABOVE_GAP,
        TIME_LIMIT;

        public String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** The distance to the bound, as a fraction of the larger of the two in size. */
    public double gap() {
        double distance = objective - bound;
        return distance <= ROUNDING * Math.max(1, Math.abs(objective))
                ? 0
                : distance / Math.max(Math.abs(objective), Math.abs(bound));
    }

    public Status status(double wantedGap) {
        if (stopped) {
            return Status.TIME_LIMIT;
        }
        if (optimal()) {
            return Status.OPTIMAL;
        }
        return gap() <= wantedGap ? Status.WITHIN_GAP : Status.ABOVE_GAP;
    }

    public boolean optimal() {
        return !stopped && gap() == 0;
    }
}
