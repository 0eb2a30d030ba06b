package org.brinecast.engine.internal.plant;

import java.util.List;
import java.util.Locale;
import org.brinecast.engine.Medium;

/** A closed loop of one fluid. */
final class Circuit {
    private static final double ZERO_CELSIUS = 273.15;
    private static final double ROOM_TEMPERATURE = ZERO_CELSIUS + 20;

    final String name;
    /** Every piece, in the order of flow; a valve follows its branches. */
    final Stretch[] stretches;

    final Tally frozen;
    private final Slot[] outlets;
    private final double freezingPoint;

    Circuit(String name, List<Stretch> stretches, Medium medium, Clock clock) {
        this.name = name;
        this.stretches = stretches.toArray(Stretch[]::new);
        outlets = stretches.stream().map(stretch -> stretch.outlet).toArray(Slot[]::new);
        freezingPoint = medium.freezingPoint();
        frozen = new Tally(
                clock,
                "circuit " + name,
                String.format(
                        Locale.ROOT,
                        "had %s below its freezing point of %.1f °C",
                        medium.name(),
                        freezingPoint - ZERO_CELSIUS));
    }

    void traceSlopes() {
        for (Stretch stretch : stretches) {
            if (stretch instanceof Passage passage) {
                passage.traceSlopes();
            }
        }
    }

    /** Starts the first step's iteration from the temperature of a store on the circuit. */
    void guessTemperatures() {
        double guess = ROOM_TEMPERATURE;
        for (Stretch stretch : stretches) {
            if (stretch instanceof Passage passage && passage.resting != null) {
                guess = passage.resting.get();
            }
        }
        for (Stretch stretch : stretches) {
            stretch.outlet.set(guess);
        }
    }

    void watchForFrost() {
        for (Slot outlet : outlets) {
            if (outlet.value < freezingPoint) {
                frozen.raise();
                return;
            }
        }
    }
}
