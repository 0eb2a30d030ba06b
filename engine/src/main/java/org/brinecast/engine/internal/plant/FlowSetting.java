package org.brinecast.engine.internal.plant;

import java.util.Arrays;

/** A pump's flow or a valve's share. Each change reaches the flows that follow from it, so mass balances at every trial. */
final class FlowSetting extends Slot {
    private Stretch[] downstream = {};
    private double passedOn;

    FlowSetting(String name, String unit, String description) {
        super(name, unit, description, Phase.TRIAL);
    }

    void governs(Stretch stretch) {
        downstream = Arrays.copyOf(downstream, downstream.length + 1);
        downstream[downstream.length - 1] = stretch;
    }

    @Override
    public void set(double next) {
        super.set(next);
        passOn();
    }

    /** Call it after any change of the value. */
    void passOn() {
        if (value != passedOn) {
            passedOn = value;
            for (Stretch stretch : downstream) {
                stretch.followFlow();
            }
        }
    }
}
