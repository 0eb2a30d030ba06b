package org.brinecast.dispatch.internal.solve;

import static org.brinecast.engine.Si.KILOWATT_HOUR;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.brinecast.dispatch.internal.hub.Carrier;
import org.brinecast.dispatch.internal.hub.Hub;
import org.brinecast.dispatch.internal.hub.HubSignals;
import org.brinecast.dispatch.internal.hub.Store;
import org.brinecast.dispatch.internal.problem.DispatchProblem;
import org.brinecast.dispatch.internal.problem.GroundMeter;
import org.brinecast.dispatch.internal.problem.HubSchedule;
import org.brinecast.dispatch.internal.problem.Objective;
import org.brinecast.dispatch.internal.problem.Quota;
import org.brinecast.engine.internal.run.Period;

/** A dispatch problem as a linear program. It counts in kW and kWh, which suit a solver's tolerances. */
final class Formulation {
    static final double KILO = 1e3;

    /** In kW: less than this is the solver's rounding. */
    private static final double NOISE = 1e-7;

    /** The variants of the program. */
    enum Variant {
        /** Whole numbers may take fractions. */
        RELAXED,
        /** Stores cannot charge and discharge at once. */
        ONE_WAY_STORES,
        /** Demands and stores may go short, and that alone is minimised. */
        ELASTIC,
        /** No carrier is shared by flow. */
        FREE_SHARES
    }

    /** What a balance or a store's last level may miss. The step is that of the balance, or -1 for a store. */
    record Slack(String name, int step, Sum missing, Sum surplus) {}

    private record Reading(Function<HubSchedule, double[]> series, int step, Sum power) {}

    private final DispatchProblem problem;
    private final Hub hub;
    private final Set<Variant> variants;
    private final LinearProgram program;
    private final int steps;
    private final double stepEnergy;
    private final Sum objective = new Sum();
    private final Map<String, ConverterModel> converters = new LinkedHashMap<>();
    private final Map<String, StoreModel> stores = new LinkedHashMap<>();
    private final List<Reading> readings = new ArrayList<>();
    private final List<Slack> slacks = new ArrayList<>();

    Formulation(DispatchProblem problem, Variant... chosen) {
        this.problem = problem;
        hub = problem.hub();
        variants = Set.of(chosen);
        program = new LinearProgram(variants.contains(Variant.RELAXED));
        steps = HubSignals.steps(problem.period());
        stepEnergy = KILO * problem.period().stepSeconds();
        hub.converters().keySet().forEach(this::addConverter);
        hub.stores().forEach(this::addStore);
        hub.converters().keySet().stream()
                .map(hub::modesOf)
                .distinct()
                .filter(modes -> modes.size() > 1)
                .forEach(this::shareUnits);
        IntStream.range(0, hub.exclusive().size()).forEach(this::exclude);
        hub.carriers().keySet().forEach(this::balance);
        if (variants.contains(Variant.ELASTIC)) {
            Sum missed = new Sum();
            // A store that misses its level is blamed last, and a late step before an early one.
            slacks.forEach(slack -> missed.add(
                    slack.step() < 0 ? 4 : 2 - (double) slack.step() / steps / 100,
                    slack.missing().plus(1, slack.surplus())));
            program.minimise(missed);
        } else {
            IntStream.range(0, problem.quotas().size()).forEach(this::addQuota);
            program.minimise(objective);
        }
    }

    private ConverterModel converter(String name) {
        return Objects.requireNonNull(converters.get(name));
    }

    private void addConverter(String name) {
        ConverterModel model = new ConverterModel(program, problem, name);
        converters.put(name, model);
        double cost = problem.objective().cost()
                * Objects.requireNonNullElse(model.converter().runningCost(), 0.0);
        IntStream.range(0, steps)
                .forEach(step -> objective.add(cost * stepEnergy, model.at(step).output()));
    }

    private void addStore(String name, Store store) {
        StoreModel model = new StoreModel(program, problem, name, store, variants.contains(Variant.ONE_WAY_STORES));
        stores.put(name, model);
        Double end = problem.endLevels().get(name);
        if (end != null) {
            program.equal("last_level." + name, model.lastLevel().plus(1, slack(name, -1)), end / KILOWATT_HOUR);
        }
    }

    private Sum slack(String name, int step) {
        if (!variants.contains(Variant.ELASTIC)) {
            return new Sum();
        }
        Slack slack = new Slack(
                name,
                step,
                program.variable("missing." + name + "." + step, 0, LinearProgram.UNLIMITED),
                program.variable("surplus." + name + "." + step, 0, LinearProgram.UNLIMITED));
        slacks.add(slack);
        return slack.missing().plus(-1, slack.surplus());
    }

    private void shareUnits(List<String> modes) {
        for (int step = 0; step < steps; step++) {
            Sum running = new Sum();
            for (String mode : modes) {
                running.add(1, converter(mode).at(step).running());
            }
            program.atMost("modes." + modes.get(0) + "." + step, running, hub.unitsOf(modes.get(0)));
        }
    }

    private void exclude(int group) {
        for (int step = 0; step < steps; step++) {
            Sum active = new Sum();
            for (String name : hub.exclusive().get(group)) {
                String label = name + "." + group + "." + step;
                StoreModel store = stores.get(name);
                Sum use = store != null
                        ? store.discharge(step)
                        : converter(name).at(step).running();
                if (!use.isEmpty()) {
                    Sum on = program.count("active." + label, 1);
                    program.atMost(
                            "idle." + label,
                            use.plus(store != null ? -store.mostDischarge() : -hub.unitsOf(name), on),
                            0);
                    active.add(1, on);
                }
            }
            program.atMost("exclusive." + group + "." + step, active, 1);
        }
    }

    private void balance(String name) {
        List<Sum> supply = new ArrayList<>();
        for (int step = 0; step < steps; step++) {
            Sum sum = hub.demands().containsKey(name) ? slack(name, step) : new Sum();
            for (ConverterModel model : converters.values()) {
                sum.add(1, model.at(step).flows().getOrDefault(name, new Sum()));
            }
            for (StoreModel store : stores.values()) {
                sum.add(store.carrier().equals(name) ? 1 : 0, store.flow(step));
            }
            supply.add(sum);
        }
        hub.renewables().forEach((source, renewable) -> {
            if (renewable.carrier().equals(name)) {
                double[] offer = HubSignals.sample(renewable.offer(), problem.period());
                IntStream.range(0, steps)
                        .forEach(step -> supply.get(step)
                                .add(
                                        1,
                                        power(
                                                "used." + source,
                                                schedule -> schedule.renewable(source),
                                                step,
                                                offer[step])));
            }
        });
        double[] demand = problem.demand(name);
        trade(name, supply, demand);
        FlowSharing sharing = hub.carrier(name).sharedByFlow() && !variants.contains(Variant.FREE_SHARES)
                ? new FlowSharing(
                        hub,
                        name,
                        hub.suppliersOf(name).stream().map(this::converter).toList())
                : null;
        for (int step = 0; step < steps; step++) {
            if (hub.carrier(name).spill()) {
                supply.get(step)
                        .add(
                                -1,
                                power(
                                        "spilled." + name,
                                        schedule -> schedule.spilled(name),
                                        step,
                                        LinearProgram.UNLIMITED));
            }
            program.equal("balance." + name + "." + step, supply.get(step), demand[step] / KILO);
            if (sharing != null) {
                sharing.add(program, step, demand[step] / KILO);
            }
        }
    }

    private void trade(String name, List<Sum> supply, double[] demand) {
        Carrier carrier = hub.carrier(name);
        Period period = problem.period();
        Objective weights = problem.objective();
        boolean buys = problem.prices().containsKey(name);
        boolean sells = carrier.salePrice() != null;
        double[] price = HubSignals.sample(problem.prices().get(name), 0, period);
        double[] salePrice = HubSignals.sample(carrier.salePrice(), 0, period);
        double[] co2 = HubSignals.sample(carrier.co2(), period);
        double[] primary = HubSignals.sample(carrier.primaryEnergy(), period);
        double[] purchaseLimit = HubSignals.sample(carrier.purchaseLimit(), LinearProgram.UNLIMITED, period);
        double[] saleLimit = HubSignals.sample(carrier.saleLimit(), LinearProgram.UNLIMITED, period);
        for (int step = 0; step < steps && (buys || sells); step++) {
            // Nothing is bought that the hub could not use, so that a negative price leaves the program bounded.
            double mostBought =
                    Math.min(purchaseLimit[step], demand[step] - KILO * program.extreme(supply.get(step), -1));
            double mostSold =
                    Math.min(saleLimit[step], Math.max(0, KILO * program.extreme(supply.get(step), 1) - demand[step]));
            Sum bought =
                    buys ? power("bought." + name, schedule -> schedule.bought(name), step, mostBought) : new Sum();
            Sum sold = sells ? power("sold." + name, schedule -> schedule.sold(name), step, mostSold) : new Sum();
            double pays =
                    weights.cost() * price[step] + weights.co2() * co2[step] + weights.primaryEnergy() * primary[step];
            double earns = weights.cost() * salePrice[step];
            objective.add(pays * stepEnergy, bought).add(-earns * stepEnergy, sold);
            supply.get(step).add(1, bought).add(-1, sold);
            if (buys && sells && earns > pays && !variants.contains(Variant.ELASTIC)) {
                eitherOr(program, "buying." + name + "." + step, bought, mostBought / KILO, sold, mostSold / KILO);
            }
        }
    }

    /** A variable up to a limit in W, which is written to one of the schedule's series. */
    private Sum power(String name, Function<HubSchedule, double[]> series, int step, double limit) {
        Sum power = program.variable(name + "." + step, 0, Math.max(0, limit / KILO));
        readings.add(new Reading(series, step, power));
        return power;
    }

    static void eitherOr(LinearProgram program, String name, Sum first, double firstMax, Sum second, double secondMax) {
        Sum choice = program.count(name, 1);
        program.atMost("if_" + name, first.plus(-firstMax, choice), 0);
        program.atMost("unless_" + name, second.plus(secondMax, choice), secondMax);
    }

    /** In kWh. */
    Sum reading(GroundMeter meter) {
        Sum reading = new Sum();
        double hours = stepEnergy / KILOWATT_HOUR;
        for (ConverterModel model : converters.values()) {
            for (int step = 0; step < steps; step++) {
                reading.add(
                                hours * meter.onOutput(model.converter()),
                                model.at(step).output())
                        .add(
                                hours * meter.onInput(model.converter()),
                                model.at(step).input());
            }
        }
        return reading;
    }

    private void addQuota(int index) {
        Quota quota = problem.quotas().get(index);
        Sum reading = reading(quota.meter());
        objective.add(quota.price() * KILOWATT_HOUR, reading);
        if (Double.isFinite(quota.penalty())) {
            Sum under = program.variable("under_quota." + index, 0, LinearProgram.UNLIMITED);
            Sum over = program.variable("over_quota." + index, 0, LinearProgram.UNLIMITED);
            objective.add(quota.penalty() * KILOWATT_HOUR, under.plus(1, over));
            reading.add(1, under).add(-1, over);
        }
        if (Double.isFinite(quota.min()) || Double.isFinite(quota.max())) {
            program.require("quota." + index, quota.min() / KILOWATT_HOUR, reading, quota.max() / KILOWATT_HOUR);
        }
    }

    LinearProgram program() {
        return program;
    }

    List<Slack> slacks() {
        return slacks;
    }

    boolean aStoreGoesBothWays(double[] values) {
        return stores.values().stream().anyMatch(store -> store.goesBothWays(values));
    }

    HubSchedule schedule(double[] values) {
        HubSchedule schedule = new HubSchedule(problem.period());
        converters.values().forEach(model -> model.write(values, schedule));
        stores.values().forEach(model -> model.write(values, schedule));
        readings.forEach(reading -> reading.series().apply(schedule)[reading.step()] = watts(reading.power(), values));
        for (String carrier : hub.carriers().keySet()) {
            double[] bought = schedule.bought(carrier);
            double[] sold = schedule.sold(carrier);
            for (int step = 0; step < steps; step++) {
                // At equal prices the solver may buy and sell at once.
                double both = Math.min(bought[step], sold[step]);
                bought[step] -= both;
                sold[step] -= both;
            }
        }
        return schedule;
    }

    static double watts(Sum kilowatts, double[] values) {
        double value = kilowatts.at(values);
        return Math.abs(value) < NOISE ? 0 : value * KILO;
    }
}
