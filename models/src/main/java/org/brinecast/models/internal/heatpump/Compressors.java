package org.brinecast.models.internal.heatpump;

import static org.brinecast.models.internal.common.Bounds.atMost;

import java.util.stream.Stream;
import org.brinecast.engine.Booking;
import org.brinecast.engine.Output;
import org.brinecast.engine.Wiring;
import org.brinecast.engine.internal.InnerWiring;
import org.brinecast.engine.parameter.Unit;

/** The results that all modes of a machine share. */
final class Compressors {
    private final int units;
    private final Duty[] duties;
    private final Output electricity;
    private final Output unitsRunning;
    private final Output runtime;

    Compressors(Wiring wiring, int units, Duty... duties) {
        this.units = units;
        this.duties = duties;
        InnerWiring.of(wiring)
                .size(Stream.of(duties).mapToDouble(Duty::ratedCapacity).max().orElse(0), "W");
        electricity = wiring.result("electricity", "W", "Electricity used.")
                .booked(Booking.ENTERS)
                .recorded();
        unitsRunning = wiring.result("units_running", Unit.NONE, "The mean number of units that run.");
        runtime = wiring.result("runtime", Unit.NONE, "The share of the time in which any unit runs.");
    }

    void start() {
        for (Duty duty : duties) {
            duty.start();
        }
    }

    void prepare() {
        for (Duty duty : duties) {
            duty.prepare();
        }
    }

    void commit() {
        double power = 0;
        double running = 0;
        for (Duty duty : duties) {
            duty.commit();
            power += duty.electricity();
            running += duty.unitsRunning();
        }
        electricity.set(power);
        unitsRunning.set(atMost(running, units));
        runtime.set(atMost(running, 1));
    }
}
