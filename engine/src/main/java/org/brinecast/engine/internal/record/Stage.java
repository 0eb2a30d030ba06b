package org.brinecast.engine.internal.record;

import java.util.Collection;
import java.util.function.Supplier;
import org.brinecast.engine.internal.plant.Plant;

/** The plant that stands from a time on. It takes over the state of the one before, at the first step that follows. */
public record Stage(long from, Supplier<Plant> plants) {
    /** The same with those signals of sides as outputs that are among these names. */
    public Stage showing(Collection<String> names) {
        return new Stage(from, () -> plants.get().show(names));
    }
}
