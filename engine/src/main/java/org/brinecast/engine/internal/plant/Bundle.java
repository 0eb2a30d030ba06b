package org.brinecast.engine.internal.plant;

import java.util.ArrayList;
import java.util.List;

/** Several slots that an equation reads through some other call, named as one for the sake of ordering. */
final class Bundle extends Dependency {
    private final List<Slot> slots = new ArrayList<>();

    Bundle() {
        value = Double.NaN;
    }

    @Override
    List<Slot> slots() {
        return slots;
    }
}
