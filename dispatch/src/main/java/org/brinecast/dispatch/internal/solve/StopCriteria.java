package org.brinecast.dispatch.internal.solve;

/**
 * When a solve stops: at the first of these.
 *
 * @param gap between the plan and the proven bound, as a fraction
 * @param absoluteGap the same, in the objective's unit
 * @param nodes of the search tree. Unlike the clock, this ends a search at the same plan on any machine
 */
public record StopCriteria(double seconds, double gap, double absoluteGap, int nodes) {
    public static final int ANY_NODES = -1;

    private static final double LEAST_SHARE = 0.25;

    public StopCriteria(double seconds, double gap) {
        this(seconds, gap, 0, ANY_NODES);
    }

    /** For a search that must begin anew after so many seconds. Without some time of its own it would find no plan. */
    StopCriteria after(double spent) {
        return new StopCriteria(Math.max(seconds - spent, LEAST_SHARE * seconds), gap, absoluteGap, nodes);
    }
}
