package org.brinecast.engine.internal.plant;

import java.util.List;

/** The mass flow at one place of a circuit, which its {@link Branch} keeps up to date. */
final class Flow extends Dependency {
    List<Slot> settings = List.of();

    @Override
    List<Slot> slots() {
        return settings;
    }
}
