package org.brinecast.models.internal.building;

import java.util.Locale;
import org.brinecast.engine.Booking;
import org.brinecast.engine.Mode;
import org.brinecast.engine.Output;
import org.brinecast.engine.Wiring;
import org.brinecast.models.internal.load.Emitters;
import org.jspecify.annotations.Nullable;

/** A building's demand for heat or for cold, met by a circuit, or ideally where none is given. */
final class Service {
    final Output demand;
    private final Output delivered;
    private final @Nullable Emitters emitters;
    private double due;

    Service(Wiring wiring, Mode mode, Emitters.@Nullable Design water) {
        String name = mode.name().toLowerCase(Locale.ROOT);
        demand = wiring.ahead(name + "_demand", "W", "The " + name + " that rooms and supply air need.");
        if (water != null) {
            emitters = new Emitters(wiring, mode, name + "_water", water, demand);
            delivered = emitters.delivered();
        } else {
            emitters = null;
            delivered = Emitters.delivered(wiring, mode).booked(mode == Mode.HEATING ? Booking.ENTERS : Booking.LEAVES);
            wiring.onTrial(() -> delivered.set(demand.get()))
                    .reads(demand)
                    .writes(delivered)
                    .linear();
        }
    }

    /** Takes the demand in W, and what it would be had all earlier demands been met. */
    void prepare(double power, double withoutArrears) {
        demand.set(power);
        due = Math.min(power, withoutArrears);
        if (emitters != null) {
            emitters.prepare();
        }
    }

    /** Returns the part of the demand that was not met, in W. */
    double commit() {
        if (emitters != null) {
            emitters.commit(due);
        }
        return demand.get() - delivered.get();
    }
}
