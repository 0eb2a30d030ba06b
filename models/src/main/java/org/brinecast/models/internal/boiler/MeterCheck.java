package org.brinecast.models.internal.boiler;

import org.brinecast.engine.Catalogue;
import org.brinecast.engine.Wiring;
import org.brinecast.engine.parameter.ParameterException;
import org.brinecast.models.internal.common.IdleMeters;
import org.brinecast.models.internal.tariff.Bills;

/** Keeps a boiler's heat from coming free, through a meter on the wrong output or on none. */
final class MeterCheck {
    private MeterCheck() {}

    static void add(BoilerParameters boiler, Wiring wiring) {
        wiring.whenAllDeclared(plant -> {
            boolean billed = Bills.sum(plant.figures(), "cost").isPresent();
            wiring.whenAllRead(wired -> check(boiler, wiring, wired, billed));
        });
    }

    private static void check(BoilerParameters boiler, Wiring wiring, Catalogue plant, boolean billed) {
        String used = wiring.name() + (boiler.electric() ? ".electricity" : ".fuel");
        String other = wiring.name() + (boiler.electric() ? ".fuel" : ".electricity");
        boolean counted = !plant.readersOf(used).isEmpty();
        boolean readsZero = (boiler.electric() || boiler.auxiliaryPower() == 0)
                && !plant.readersOf(other).isEmpty();
        if (readsZero && !counted) {
            throw new ParameterException(
                    "",
                    IdleMeters.readZero(plant, other) + ", so this boiler's heat would be free; "
                            + (boiler.electric()
                                    ? "read " + used + " instead"
                                    : "add electric: true if it is electric, or else read " + used));
        }
        if (readsZero) {
            wiring.note(IdleMeters.readZero(plant, other) + ": that boiler "
                    + (boiler.electric() ? "is electric." : "has neither electric: true nor auxiliary_power."));
        } else if (billed && !counted) {
            wiring.note("No tariff meters " + used + ", so that boiler's heat is free in the costs.");
        }
    }
}
