package org.brinecast.engine.internal.plant;

import java.util.List;

/** An input whose slot is known only once all components are there. */
final class Link implements Dependency {
    private Slot target = new Slot("unbound", "", "", Slot.Phase.AHEAD);

    void bind(Slot slot) {
        target = slot;
    }

    Slot target() {
        return target;
    }

    @Override
    public double get() {
        return target.value;
    }

    @Override
    public List<Slot> slots() {
        return List.of(target);
    }
}
