package org.brinecast.dispatch.internal.seasonal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.brinecast.dispatch.internal.problem.Balance;

/** The five scenarios of Liu et al. (2020) on one hub. */
public final class StrategyComparison {
    /** The seed drew the forecasts of a day-ahead strategy. */
    public record Entry(Balance.Strategy strategy, int seed, Plan plan) {}

    private StrategyComparison() {}

    /** The three yearly plans, and then the two day-ahead ones for each seed, which meet the same demands. */
    public static List<Entry> of(Planner planner, int firstSeed, int seeds) {
        List<Entry> entries = new ArrayList<>();
        List<Supplier<Entry>> dayAhead = new ArrayList<>();
        for (int i = 0; i < seeds; i++) {
            int seed = firstSeed + i;
            for (Balance.Strategy strategy : Balance.Strategy.values()) {
                Supplier<Entry> entry = () -> new Entry(strategy, seed, planner.plan(strategy, seed));
                if (strategy.isDayAhead()) {
                    dayAhead.add(entry);
                } else if (i == 0) {
                    entries.add(entry.get());
                }
            }
        }
        // By now the planner has its yearly plan, and only reads it.
        entries.addAll(Days.inParallel(dayAhead, Supplier::get));
        return entries;
    }
}
