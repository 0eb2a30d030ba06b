package org.brinecast.dispatch.internal.problem;

import static org.brinecast.engine.Si.KILOWATT_HOUR;

/**
 * The weights of what a plan minimises.
 *
 * @param cost on money
 * @param co2 for each kg
 * @param primaryEnergy for each J
 */
public record Objective(double cost, double co2, double primaryEnergy) {
    public static final Objective COST = new Objective(1, 0, 0);

    /** In kg. */
    public static final Objective CO2 = new Objective(0, 1, 0);

    /** In kWh, since joules are too many for a solver's tolerances. */
    public static final Objective PRIMARY_ENERGY = new Objective(0, 0, 1 / KILOWATT_HOUR);

    public double of(Totals totals) {
        return cost * totals.cost() + co2 * totals.co2() + primaryEnergy * totals.primaryEnergy();
    }
}
