package org.brinecast.dispatch.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.brinecast.dispatch.internal.hub.Converter;
import org.brinecast.dispatch.internal.hub.Hub;
import org.brinecast.dispatch.internal.hub.HubSignals;
import org.brinecast.dispatch.internal.problem.DispatchProblem;
import org.brinecast.dispatch.internal.problem.HubSchedule;
import org.jspecify.annotations.Nullable;

/**
 * A converter's variables, in kW. Each stretch of its part-load curve has a whole number of units that run on it, and
 * their joint main output. That is exact for any shape of curve, and has no symmetry between equal units.
 */
final class ConverterModel {
    /** The units that run on one stretch of the curve; no count where the converter needs no on/off state. */
    private record Stretch(@Nullable Sum count, Sum output) {}

    /** One step's sums. */
    record State(List<Stretch> stretches, Sum running, Sum output, Sum input, Map<String, Sum> flows) {}

    private final String name;
    private final Converter converter;
    private final int units;
    private final boolean switched;
    private final List<Converter.Point> curve = new ArrayList<>();
    private final double[] capacity;
    private final Map<String, double[]> efficiencies = new LinkedHashMap<>();
    private final List<State> states = new ArrayList<>();

    ConverterModel(LinearProgram program, DispatchProblem problem, String name) {
        Hub hub = problem.hub();
        this.name = name;
        converter = hub.converter(name);
        units = hub.unitsOf(name);
        switched = converter.minLoad() > 0
                || !converter.partLoad().isEmpty()
                || !converter.auxiliary().isEmpty()
                || hub.modesOf(name).size() > 1
                || hub.carrier(converter.mainOutput()).sharedByFlow()
                || hub.exclusive().stream().anyMatch(group -> group.contains(name));
        curve.addAll(converter.partLoad().isEmpty() ? List.of(new Converter.Point(0, Map.of())) : converter.partLoad());
        if (curve.get(curve.size() - 1).load() < 1) {
            curve.add(new Converter.Point(1, Map.of()));
        }
        capacity = HubSignals.sample(converter.available(), problem.period());
        double[] season = HubSignals.sample(HubSignals.within(converter.season()), problem.period());
        Arrays.setAll(capacity, step -> capacity[step] * season[step] * converter.capacity() / Formulation.KILO);
        converter
                .outputs()
                .forEach((carrier, value) -> efficiencies.put(carrier, HubSignals.sample(value, problem.period())));
        for (int step = 0; step < capacity.length; step++) {
            states.add(build(program, step));
        }
    }

    private State build(LinearProgram program, int step) {
        State state = new State(new ArrayList<>(), new Sum(), new Sum(), new Sum(), new LinkedHashMap<>());
        converter.carriers().forEach(carrier -> state.flows().put(carrier, new Sum()));
        for (int i = 0; capacity[step] > 0 && i < Math.max(1, curve.size() - 1); i++) {
            Converter.Point upper = curve.get(Math.min(i + 1, curve.size() - 1));
            if (upper.load() >= converter.minLoad()) {
                addStretch(program, state, step, name + "." + i + "." + step, curve.get(i), upper);
            }
        }
        if (state.stretches().size() > 1) {
            program.atMost("units." + name + "." + step, state.running(), units);
        }
        flow(state, converter.input()).add(-1, state.input());
        converter
                .auxiliary()
                .forEach((carrier, power) -> flow(state, carrier).add(-power / Formulation.KILO, state.running()));
        converter.alsoTakes().forEach((carrier, share) -> flow(state, carrier).add(-share, state.output()));
        return state;
    }

    private void addStretch(
            LinearProgram program, State state, int step, String label, Converter.Point lower, Converter.Point upper) {
        double low = lower.load() * capacity[step];
        double high = upper.load() * capacity[step];
        Sum output = program.variable("output." + label, 0, units * high);
        Sum count = switched ? program.count("running." + label, units) : new Sum();
        if (switched) {
            double least = Math.max(low, converter.minLoad() * capacity[step]);
            program.atMost("max_load." + label, output.plus(-high, count), 0);
            if (least > 0) {
                program.require("min_load." + label, 0, output.plus(-least, count), LinearProgram.UNLIMITED);
            }
        }
        state.stretches().add(new Stretch(switched ? count : null, output));
        state.running().add(1, count);
        state.output().add(1, output);

        // How far along the stretch the units are, summed over them.
        Sum along = high > low ? new Sum().add(1 / (high - low), output.plus(-low, count)) : new Sum();
        double lowInput = low / efficiency(converter.mainOutput(), lower, step);
        double highInput = high / efficiency(converter.mainOutput(), upper, step);
        state.input().add(lowInput, count).add(highInput - lowInput, along);
        flow(state, converter.mainOutput()).add(1, output);
        efficiencies.keySet().stream().skip(1).forEach(carrier -> {
            double atLow = lowInput * efficiency(carrier, lower, step);
            flow(state, carrier).add(atLow, count).add(highInput * efficiency(carrier, upper, step) - atLow, along);
        });
    }

    private double efficiency(String carrier, Converter.Point point, int step) {
        return Objects.requireNonNull(efficiencies.get(carrier))[step]
                * point.relativeEfficiency().getOrDefault(carrier, 1.0);
    }

    private static Sum flow(State state, String carrier) {
        return Objects.requireNonNull(state.flows().get(carrier));
    }

    String name() {
        return name;
    }

    Converter converter() {
        return converter;
    }

    int units() {
        return units;
    }

    /** Of one unit, in kW. */
    double capacity(int step) {
        return capacity[step];
    }

    State at(int step) {
        return states.get(step);
    }

    void write(double[] values, HubSchedule schedule) {
        for (int step = 0; step < capacity.length; step++) {
            State state = at(step);
            int unit = 0;
            for (Stretch stretch : state.stretches()) {
                double output = Formulation.watts(stretch.output(), values);
                int count = stretch.count() != null
                        ? (int) Math.round(stretch.count().at(values))
                        : (int) Math.min(units, Math.ceil(output / Formulation.KILO / capacity[step] * (1 - 1e-9)));
                for (int i = 0; i < count; i++) {
                    schedule.unitOutput(name, unit++)[step] = output / count;
                }
            }
            schedule.running(name)[step] = unit;
            schedule.output(name)[step] = Formulation.watts(state.output(), values);
            schedule.input(name)[step] = Formulation.watts(state.input(), values);
            for (String carrier : state.flows().keySet()) {
                schedule.flow(name, carrier)[step] = Formulation.watts(flow(state, carrier), values);
            }
        }
    }
}
