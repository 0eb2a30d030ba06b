package org.brinecast.dispatch.internal.hub;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.brinecast.engine.Signal;
import org.brinecast.engine.internal.run.Period;

/**
 * Finds converters that make energy by feeding one another. A COP above 1 is no such fault, so it is the loop's gain
 * that counts: each carrier is given a worth, no less than that of what any converter makes of it, and these worths
 * settle unless a loop gains.
 */
public final class EnergyLoop {
    private static final int SWEEPS = 5000;
    private static final double SETTLED = 1e-9;
    private static final double RUNAWAY = 1e100;

    private EnergyLoop() {}

    /** The converters of such a loop, in any step and at any point of their curves. */
    public static Optional<List<String>> find(Hub hub, Period period) {
        List<String> looped = hub.converters().keySet().stream()
                .filter(name -> downstream(hub, hub.converter(name))
                        .contains(hub.converter(name).input()))
                .toList();
        for (int step = 0; !looped.isEmpty() && step < HubSignals.steps(period); step++) {
            List<String> gaining =
                    gaining(hub, looped, HubSignals.time(period, step), HubSignals.time(period, step + 1));
            if (!gaining.isEmpty()) {
                return Optional.of(gaining);
            }
        }
        return Optional.empty();
    }

    private static Set<String> downstream(Hub hub, Converter first) {
        Set<String> reached = new HashSet<>(first.outputs().keySet());
        for (int pass = 0; pass < hub.converters().size(); pass++) {
            hub.converters().values().stream()
                    .filter(converter -> reached.contains(converter.input()))
                    .forEach(converter -> reached.addAll(converter.outputs().keySet()));
        }
        return reached;
    }

    private static List<String> gaining(Hub hub, List<String> looped, long from, long to) {
        Map<String, Double> worth = new HashMap<>();
        List<String> rising = List.of();
        for (int sweep = 0; sweep < SWEEPS && worth.values().stream().allMatch(value -> value < RUNAWAY); sweep++) {
            rising = new ArrayList<>();
            for (String name : looped) {
                Converter converter = hub.converter(name);
                double made = Stream.concat(converter.partLoad().stream(), Stream.of(new Converter.Point(1, Map.of())))
                        .mapToDouble(point -> worthMade(converter, point, worth, from, to))
                        .max()
                        .orElseThrow();
                if (made > worth.getOrDefault(converter.input(), 1.0) * (1 + SETTLED)) {
                    worth.put(converter.input(), made);
                    rising.add(name);
                }
            }
            if (rising.isEmpty()) {
                break;
            }
        }
        return rising;
    }

    private static double worthMade(
            Converter converter, Converter.Point point, Map<String, Double> worth, long from, long to) {
        double made = 0;
        for (Map.Entry<String, Signal> output : converter.outputs().entrySet()) {
            double efficiency = HubSignals.series(output.getValue()).mean(from, to)
                    * point.relativeEfficiency().getOrDefault(output.getKey(), 1.0);
            made += efficiency * worth.getOrDefault(output.getKey(), 1.0);
            if (output.getKey().equals(converter.mainOutput())) {
                made -= efficiency
                        * converter.alsoTakes().entrySet().stream()
                                .mapToDouble(taken -> taken.getValue() * worth.getOrDefault(taken.getKey(), 1.0))
                                .sum();
            }
        }
        return made;
    }
}
