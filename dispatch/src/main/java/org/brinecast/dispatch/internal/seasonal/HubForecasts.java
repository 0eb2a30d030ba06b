package org.brinecast.dispatch.internal.seasonal;

import static org.brinecast.engine.Si.DAY;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.brinecast.dispatch.internal.hub.Demand;
import org.brinecast.dispatch.internal.hub.Hub;
import org.brinecast.dispatch.internal.hub.HubSignals;
import org.brinecast.dispatch.internal.hub.Renewable;
import org.brinecast.dispatch.internal.problem.Balance;
import org.brinecast.engine.Series;
import org.brinecast.engine.internal.run.Period;

/**
 * The hub as it is known a day ahead. Where no forecast is given, a synthetic one is drawn: each calendar day of each
 * demand and renewable source is scaled by 1 + e, with e normal, cut at 2.5 standard deviations, and correlated from day
 * to day as weather is.
 */
final class HubForecasts {
    private static final double PERSISTENCE = 0.6;
    private static final double CUT = 2.5;

    private HubForecasts() {}

    static Hub dayAhead(Hub hub, Period period, Balance balance, int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Map<String, Demand> demands = new LinkedHashMap<>();
        hub.demands()
                .forEach((carrier, demand) -> demands.put(
                        carrier,
                        Demand.of(balance.forecasts()
                                .getOrDefault(
                                        carrier,
                                        scaled(demand.total(), period, balance.forecastError(), random.split())))));
        Map<String, Renewable> renewables = new LinkedHashMap<>();
        hub.renewables()
                .forEach((name, source) -> renewables.put(
                        name,
                        Renewable.of(
                                source.carrier(),
                                scaled(
                                        HubSignals.series(source.offer()),
                                        period,
                                        balance.forecastError(),
                                        random.split()))));
        return hub.withDemands(demands).withRenewables(renewables);
    }

    private static Series scaled(Series series, Period period, double deviation, SplittableRandom random) {
        long first = Math.floorDiv(period.start(), DAY);
        double[] factors = new double[(int) (Math.floorDiv(period.end(), DAY) - first) + 1];
        double error = random.nextGaussian();
        for (int day = 0; day < factors.length; day++) {
            factors[day] = 1 + deviation * Math.max(-CUT, Math.min(CUT, error));
            error = PERSISTENCE * error + Math.sqrt(1 - PERSISTENCE * PERSISTENCE) * random.nextGaussian();
        }
        return (from, to) -> series.mean(from, to) * factors[(int) (Math.floorDiv(from, DAY) - first)];
    }
}
