package org.brinecast.engine.internal;

/** Where a machine that cycles within a step states what its side does while it runs. */
public final class Cycles {
    private double excessHeat;
    private double heatPerKelvin;
    private double inletRoom;
    private double riseRoom;

    /**
     * Sets it, at commit.
     *
     * @param excessHeat by how many watts the heat given to the fluid while running exceeds the step's mean
     * @param heatPerKelvin the change of that heat with the inlet temperature, which is not positive
     * @param inletRoom how many kelvins the inlet can move from the step's mean before the machine cuts out
     * @param riseRoom the same for the difference between outlet and inlet
     */
    public void set(double excessHeat, double heatPerKelvin, double inletRoom, double riseRoom) {
        this.excessHeat = excessHeat;
        this.heatPerKelvin = heatPerKelvin;
        this.inletRoom = inletRoom;
        this.riseRoom = riseRoom;
    }

    public double excessHeat() {
        return excessHeat;
    }

    /** The share of its excess heat that the machine keeps up, if the whole would make these swings, in K. */
    public double sustained(double inletSwing, double riseSwing) {
        double share = 1;
        if (inletSwing * excessHeat > 0) {
            share = Math.min(excessHeat / (excessHeat - heatPerKelvin * inletSwing), inletRoom / Math.abs(inletSwing));
        }
        return share * Math.abs(riseSwing) > riseRoom ? riseRoom / Math.abs(riseSwing) : share;
    }

    /** A store's answer to a machine that cycles on its circuit. */
    public interface Store {
        /**
         * By how many kelvins the mean of the inlet and outlet temperature exceeds the step's mean while the machine runs.
         *
         * @param heat that the side gives to the fluid meanwhile, in W
         * @param flowFactor the flow meanwhile, over the step's mean flow
         */
        double swing(double heat, double flowFactor);
    }

    /** A pump whose flow follows a machine that cycles. */
    public interface Pump {
        /** The flow in kg/s for a machine that passes this heat, in W. */
        double flowFor(double heat);
    }
}
