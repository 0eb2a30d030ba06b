package org.brinecast.dispatch.internal.problem;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.brinecast.dispatch.internal.hub.Converter;
import org.brinecast.dispatch.internal.hub.Hub;
import org.brinecast.dispatch.internal.hub.HubSignals;
import org.brinecast.engine.Signal;
import org.brinecast.engine.internal.run.Period;

/**
 * The coupling matrix of Li et al. (2018), equations 10 and 27: demands = matrix · flows. It holds at full load, and
 * with each efficiency's mean over the period.
 *
 * @param columns for each flow (a converter's input, a purchase, a store's discharge less its charge, or a renewable
 *     source), what one unit of it gives to each carrier
 */
public record CouplingMatrix(List<String> carriers, Map<String, List<Double>> columns) {
    public static CouplingMatrix of(DispatchProblem problem) {
        Hub hub = problem.hub();
        List<String> carriers = List.copyOf(hub.carriers().keySet());
        Function<String, List<Double>> only = given -> carriers.stream()
                .map(carrier -> carrier.equals(given) ? 1.0 : 0.0)
                .toList();
        Map<String, List<Double>> columns = new LinkedHashMap<>();
        hub.converters()
                .forEach((name, converter) -> columns.put(
                        name,
                        carriers.stream()
                                .map(carrier -> entry(converter, carrier, problem.period()))
                                .toList()));
        carriers.stream()
                .filter(problem.prices()::containsKey)
                .forEach(carrier -> columns.put(carrier + " bought", only.apply(carrier)));
        hub.stores().forEach((name, store) -> columns.put(name, only.apply(store.carrier())));
        hub.renewables().forEach((name, source) -> columns.put(name, only.apply(source.carrier())));
        return new CouplingMatrix(carriers, columns);
    }

    private static double entry(Converter converter, String carrier, Period period) {
        double perOutput = converter.alsoTakes().getOrDefault(carrier, 0.0)
                + (converter.capacity() > 0
                        ? converter.auxiliary().getOrDefault(carrier, 0.0) / converter.capacity()
                        : 0);
        return efficiency(converter, carrier, period)
                - (carrier.equals(converter.input()) ? 1 : 0)
                - perOutput * efficiency(converter, converter.mainOutput(), period);
    }

    private static double efficiency(Converter converter, String carrier, Period period) {
        Signal efficiency = converter.outputs().get(carrier);
        return efficiency == null ? 0 : HubSignals.series(efficiency).mean(period.start(), period.end());
    }
}
