package org.brinecast.engine.internal.plant;

import java.util.List;

/** An input whose slot is known only once all components are there. */
final class Link extends Dependency {
    Link() {
        bind(new Slot("unbound", "", "", Slot.Phase.AHEAD));
    }

    void bind(Slot slot) {
        shown = slot;
    }

    Slot target() {
        return (Slot) shown;
    }

    @Override
    List<Slot> slots() {
        return List.of(target());
    }
}
