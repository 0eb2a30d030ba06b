package org.brinecast.dispatch.internal.problem;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.brinecast.dispatch.internal.hub.Demand;
import org.brinecast.dispatch.internal.hub.Hub;
import org.brinecast.dispatch.internal.hub.HubSignals;
import org.brinecast.engine.Signal;
import org.brinecast.engine.internal.run.Period;

/**
 * A hub to be scheduled over a period of whole steps.
 *
 * @param prices in money/J, of the carriers that can be bought
 * @param startLevels in J, by store; one that is absent starts empty
 * @param endLevels in J, by store; one that is absent may end at any level
 */
public record DispatchProblem(
        Hub hub,
        Map<String, Signal> prices,
        Period period,
        Objective objective,
        Map<String, Double> startLevels,
        Map<String, Double> endLevels,
        List<Quota> quotas) {

    /** The least cost, with each store from its initial level back to it. */
    public static DispatchProblem of(Hub hub, Map<String, Signal> prices, Period period) {
        Map<String, Double> levels = new LinkedHashMap<>();
        hub.stores().forEach((name, store) -> levels.put(name, store.initialLevel() * store.capacity()));
        return new DispatchProblem(hub, prices, period, Objective.COST, levels, levels, List.of());
    }

    public DispatchProblem with(Hub other) {
        return new DispatchProblem(other, prices, period, objective, startLevels, endLevels, quotas);
    }

    public DispatchProblem with(Period other) {
        return new DispatchProblem(hub, prices, other, objective, startLevels, endLevels, quotas);
    }

    public DispatchProblem with(Objective other) {
        return new DispatchProblem(hub, prices, period, other, startLevels, endLevels, quotas);
    }

    /** With one quota more. */
    public DispatchProblem with(Quota quota) {
        return new DispatchProblem(
                hub,
                prices,
                period,
                objective,
                startLevels,
                endLevels,
                Stream.concat(quotas.stream(), Stream.of(quota)).toList());
    }

    public DispatchProblem withLevels(Map<String, Double> start, Map<String, Double> end) {
        return new DispatchProblem(hub, prices, period, objective, start, end, quotas);
    }

    /** In W, for each step; zeros for a carrier without a demand. */
    public double[] demand(String carrier) {
        Demand demand = hub.demands().get(carrier);
        return HubSignals.sample(demand == null ? null : demand.total(), 0, period);
    }
}
