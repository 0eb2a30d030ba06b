package org.brinecast.engine.internal.plant;

import java.util.ArrayList;
import java.util.List;

/** The mass flow at one place of a circuit. It follows from the pump's flow and the shares of the valves upstream. */
final class Flow implements Dependency {
    /** In kg/s. Less counts as none, since heat divided by such a flow is rounding noise. */
    private static final double LEAST = 1e-9;

    private Slot pumped = new Slot("unbound", "kg/s", "", Slot.Phase.AHEAD);
    private Slot[] shares = {};
    private boolean[] onFirstBranch = {};
    private double value;

    /** A fork upstream, and which of its branches was taken. */
    record Turn(FlowSetting share, boolean first) {}

    void bind(Slot pumpFlow, List<Turn> turns) {
        pumped = pumpFlow;
        shares = turns.stream().map(Turn::share).toArray(Slot[]::new);
        onFirstBranch = new boolean[shares.length];
        for (int i = 0; i < shares.length; i++) {
            onFirstBranch[i] = turns.get(i).first();
        }
    }

    @Override
    public double get() {
        return value;
    }

    double update() {
        double flow = pumped.get();
        for (int i = 0; i < shares.length; i++) {
            double share = fraction(shares[i]);
            flow *= onFirstBranch[i] ? share : 1 - share;
        }
        value = flow < LEAST ? 0 : flow;
        return value;
    }

    static double fraction(Slot share) {
        double value = share.get();
        return value < 0 ? 0 : value > 1 ? 1 : value;
    }

    @Override
    public List<Slot> slots() {
        List<Slot> slots = new ArrayList<>(List.of(shares));
        slots.add(pumped);
        return slots;
    }
}
