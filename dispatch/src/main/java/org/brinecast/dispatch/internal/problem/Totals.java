package org.brinecast.dispatch.internal.problem;

import java.util.Arrays;
import java.util.Objects;
import org.brinecast.dispatch.internal.hub.Carrier;
import org.brinecast.dispatch.internal.hub.Hub;
import org.brinecast.dispatch.internal.hub.HubSignals;
import org.brinecast.engine.Signal;
import org.jspecify.annotations.Nullable;

/** What a schedule costs in money, kg of CO₂ and J of primary energy. */
public record Totals(double cost, double co2, double primaryEnergy) {
    public static Totals of(DispatchProblem problem, HubSchedule schedule) {
        Hub hub = problem.hub();
        double cost = 0;
        double co2 = 0;
        double primary = 0;
        for (String name : hub.carriers().keySet()) {
            Carrier carrier = hub.carrier(name);
            cost += weighted(schedule, schedule.bought(name), problem.prices().get(name))
                    - weighted(schedule, schedule.sold(name), carrier.salePrice());
            co2 += weighted(schedule, schedule.bought(name), carrier.co2());
            primary += weighted(schedule, schedule.bought(name), carrier.primaryEnergy());
        }
        for (String name : hub.converters().keySet()) {
            cost += Objects.requireNonNullElse(hub.converter(name).runningCost(), 0.0)
                    * schedule.energy(schedule.output(name));
        }
        return new Totals(cost, co2, primary);
    }

    private static double weighted(HubSchedule schedule, double[] power, @Nullable Signal factor) {
        double[] products = HubSignals.sample(factor, 0, schedule.period());
        Arrays.setAll(products, step -> products[step] * power[step]);
        return schedule.energy(products);
    }
}
