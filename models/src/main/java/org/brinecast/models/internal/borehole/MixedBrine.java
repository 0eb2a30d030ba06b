package org.brinecast.models.internal.borehole;

import static org.brinecast.models.internal.common.Bounds.atLeast;
import static org.brinecast.models.internal.common.Bounds.atMost;

/**
 * The brine of a borehole as one node, for steps that are long beside its travel time. All is for one metre, with
 * temperatures as means over the step, in K above the undisturbed ground.
 *
 * <p>With Q the heat that the flow gives up, W its capacity rate and R the effective resistance, the outlet stands at
 * Q (R − 1/2W) above the wall in the steady state. The nodes, of the local resistance R_b, account for as much of that
 * as they can, and the rest has no heat capacity:
 *
 * <pre>
 * T_out = T_wall + β (T_brine − T_wall) + (R − 1/2W − β R_b) Q,   β = min(1, (R − 1/2W) / R_b)
 * Q = W (T_in − T_out)</pre>
 *
 * <p>No weight is negative, so the outlet does not overshoot when the inlet jumps.
 */
final class MixedBrine {
    private final double capacity;
    private final NodeChain chain;
    private final double[] rise;

    /** The capacity over the step's length. */
    private double inertia;

    private double tie;
    private double outwards;

    // The heat that passes on to the chain is the resting heat and this share of Q.
    private double restingHeat;
    private double share;

    // The means if the brine stood still.
    private double standingRise;
    private double standingWall;

    private double neutralRise;
    private double conductance;

    /** The capacity in J/(m K) may be 0. The state is one number. */
    MixedBrine(double capacity, NodeChain chain, double[] state) {
        this.capacity = capacity;
        this.chain = chain;
        rise = state;
    }

    /** Begins a step, once the chain is prepared. */
    void prepare(double seconds) {
        inertia = capacity / seconds;
        tie = Double.NaN;
    }

    /** Ties the brine to the chain through this resistance in m K/W. */
    void tie(double resistance) {
        if (resistance == tie) {
            return;
        }
        tie = resistance;
        outwards = resistance + chain.innerResistance();
        share = 1 / (1 + inertia * outwards);
        restingHeat = share * inertia * (rise[0] - chain.innerRise(0));
        standingRise = chain.innerRise(0) + outwards * restingHeat;
        standingWall = chain.outerRise(restingHeat);
    }

    /** The capacity rate is above zero. An effective resistance below 1/2W, which none can have, is raised to it. */
    void setFlow(double capacityRate, double effective, double local) {
        double flowResistance = 1 / capacityRate;
        double toOutlet = atLeast(effective - flowResistance / 2, 0);
        double inChain = atMost(toOutlet, local);
        // This is inChain / local, with a division that need not wait for the flow.
        double beta = local <= 0 ? 0 : toOutlet >= local ? 1 : toOutlet * (1 / local);
        neutralRise = beta * standingRise + (1 - beta) * standingWall;
        double stores = share * (beta * outwards + (1 - beta) * chain.outerSlope());
        conductance = 1 / (flowResistance + toOutlet - inChain + stores);
    }

    /** The inlet at which the flow gives up no heat. */
    double neutralRise() {
        return neutralRise;
    }

    /** In W/(m K), of the heat over the inlet. */
    double conductance() {
        return conductance;
    }

    double standingRise() {
        return standingRise;
    }

    /** Ends the step in which the flow gave up this heat in W/m, and returns what passes on to the chain. */
    double advance(double heat) {
        double passed = restingHeat + share * heat;
        if (capacity > 0) {
            rise[0] += (heat - passed) / inertia;
        }
        return passed;
    }

    /** As {@link #advance}, where another model has found the brine's mean at the step's end. */
    double moveTo(double endRise, double heat) {
        double kept = inertia * (endRise - rise[0]);
        rise[0] = endRise;
        return heat - kept;
    }

    /** In J/m. */
    double energy() {
        return capacity * rise[0];
    }
}
