package org.brinecast.dispatch.internal.solve;

import static org.brinecast.engine.Si.HOUR;
import static org.brinecast.engine.Si.KILOWATT_HOUR;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.brinecast.dispatch.internal.hub.HubSignals;
import org.brinecast.dispatch.internal.hub.Store;
import org.brinecast.dispatch.internal.problem.DispatchProblem;
import org.brinecast.dispatch.internal.problem.HubSchedule;
import org.jspecify.annotations.Nullable;

/** A store's variables, in kW and kWh. */
final class StoreModel {
    private final String name;
    private final Store store;
    private final double mostDischarge;
    private final List<Sum> charges = new ArrayList<>();
    private final List<Sum> discharges = new ArrayList<>();
    private final List<Sum> levels = new ArrayList<>();

    /** Unless {@code oneWay}, it may charge and discharge at once, which only pays where energy is worth getting rid of. */
    StoreModel(LinearProgram program, DispatchProblem problem, String name, Store store, boolean oneWay) {
        this.name = name;
        this.store = store;
        double hours = (double) problem.period().stepSeconds() / HOUR;
        double capacity = store.capacity() / KILOWATT_HOUR;
        double kept = Math.pow(1 - store.hourlyLoss(), hours);
        double mostCharge = limit(store.chargeLimit(), capacity / hours / store.chargeEfficiency());
        mostDischarge = limit(store.dischargeLimit(), capacity / hours * store.dischargeEfficiency());
        double start = problem.startLevels().getOrDefault(name, 0.0) / KILOWATT_HOUR;
        int steps = HubSignals.steps(problem.period());
        for (int step = 0; step < steps; step++) {
            String label = name + "." + step;
            Sum charge = program.variable("charge." + label, 0, mostCharge);
            Sum discharge = program.variable("discharge." + label, 0, mostDischarge);
            Sum level = program.variable("level." + label, 0, capacity);
            Sum change = level.plus(-hours * store.chargeEfficiency(), charge)
                    .add(hours / store.dischargeEfficiency(), discharge);
            program.equal(
                    "store." + label,
                    step == 0 ? change : change.add(-kept, levels.get(step - 1)),
                    step == 0 ? kept * start : 0);
            if (oneWay && isLossy()) {
                Formulation.eitherOr(program, "charging." + label, charge, mostCharge, discharge, mostDischarge);
            }
            charges.add(charge);
            discharges.add(discharge);
            levels.add(level);
        }
    }

    private static double limit(@Nullable Double given, double wholeContent) {
        return given == null ? wholeContent : Math.min(given / Formulation.KILO, wholeContent);
    }

    private boolean isLossy() {
        return store.chargeEfficiency() * store.dischargeEfficiency() < 1;
    }

    String carrier() {
        return store.carrier();
    }

    double mostDischarge() {
        return mostDischarge;
    }

    Sum discharge(int step) {
        return discharges.get(step);
    }

    /** What it gives to its carrier. */
    Sum flow(int step) {
        return discharges.get(step).plus(-1, charges.get(step));
    }

    Sum lastLevel() {
        return levels.get(levels.size() - 1);
    }

    boolean goesBothWays(double[] values) {
        return isLossy() && IntStream.range(0, levels.size()).anyMatch(step -> both(step, values) > 0);
    }

    private double both(int step, double[] values) {
        return Math.min(Formulation.watts(charges.get(step), values), Formulation.watts(discharges.get(step), values));
    }

    void write(double[] values, HubSchedule schedule) {
        for (int step = 0; step < levels.size(); step++) {
            schedule.charge(name)[step] = Formulation.watts(charges.get(step), values) - both(step, values);
            schedule.discharge(name)[step] = Formulation.watts(discharges.get(step), values) - both(step, values);
            schedule.level(name)[step] = Formulation.watts(levels.get(step), values) * HOUR;
        }
    }
}
