package org.brinecast.engine.internal.plant;

import java.util.List;

/** The mass flow at one place of a circuit, which its {@link Branch} keeps up to date. */
final class Flow implements Dependency {
    double value;
    List<Slot> settings = List.of();

    @Override
    public double get() {
        return value;
    }

    @Override
    public List<Slot> slots() {
        return settings;
    }
}
