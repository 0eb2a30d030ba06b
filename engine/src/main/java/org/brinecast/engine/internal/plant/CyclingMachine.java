package org.brinecast.engine.internal.plant;

import org.brinecast.engine.Cycles;

/** What a machine that cycles has stated for this step. */
final class CyclingMachine implements Cycles {
    private double excessHeat;
    private double heatPerKelvin;
    private double inletRoom;
    private double riseRoom;

    @Override
    public void set(double excessHeat, double heatPerKelvin, double inletRoom, double riseRoom) {
        this.excessHeat = excessHeat;
        this.heatPerKelvin = heatPerKelvin;
        this.inletRoom = inletRoom;
        this.riseRoom = riseRoom;
    }

    double excessHeat() {
        return excessHeat;
    }

    /** The share of its excess heat that the machine keeps up, if the whole would make these swings, in K. */
    double sustained(double inletSwing, double riseSwing) {
        double share = 1;
        if (inletSwing * excessHeat > 0) {
            share = Math.min(excessHeat / (excessHeat - heatPerKelvin * inletSwing), inletRoom / Math.abs(inletSwing));
        }
        return share * Math.abs(riseSwing) > riseRoom ? riseRoom / Math.abs(riseSwing) : share;
    }
}
