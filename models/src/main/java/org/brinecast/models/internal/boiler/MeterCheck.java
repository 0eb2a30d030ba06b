package org.brinecast.models.internal.boiler;

import org.brinecast.engine.internal.InnerWiring;
import org.brinecast.engine.internal.Readers;
import org.brinecast.engine.parameter.ParameterException;
import org.brinecast.models.internal.tariff.Bills;

/** Keeps a boiler's heat from coming free, through a meter on the wrong output or on none. */
final class MeterCheck {
    private MeterCheck() {}

    static void add(BoilerParameters boiler, InnerWiring wiring) {
        wiring.whenAllDeclared(plant -> {
            boolean billed = Bills.sum(plant.figures(), "cost").isPresent();
            wiring.whenAllRead(readers -> check(boiler, wiring, readers, billed));
        });
    }

    private static void check(BoilerParameters boiler, InnerWiring wiring, Readers readers, boolean billed) {
        String used = wiring.name() + (boiler.electric() ? ".electricity" : ".fuel");
        String other = wiring.name() + (boiler.electric() ? ".fuel" : ".electricity");
        boolean counted = !readers.of(used).isEmpty();
        boolean readsZero = (boiler.electric() || boiler.auxiliaryPower() == 0)
                && !readers.of(other).isEmpty();
        if (readsZero && !counted) {
            throw new ParameterException(
                    "",
                    readers.ofZero(other) + ", so this boiler's heat would be free; "
                            + (boiler.electric()
                                    ? "read " + used + " instead"
                                    : "add electric: true if it is electric, or else read " + used));
        }
        if (readsZero) {
            wiring.note(readers.ofZero(other) + ": that boiler "
                    + (boiler.electric() ? "is electric." : "has neither electric: true nor auxiliary_power."));
        } else if (billed && !counted) {
            wiring.note("No tariff meters " + used + ", so that boiler's heat is free in the costs.");
        }
    }
}
