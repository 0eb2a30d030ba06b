package org.brinecast.studies.internal.dayahead;

import static org.brinecast.engine.Si.DAY;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.brinecast.dispatch.internal.check.ScheduleChecker;
import org.brinecast.dispatch.internal.days.DayProfiles;
import org.brinecast.dispatch.internal.days.TypicalDays;
import org.brinecast.dispatch.internal.hub.HubSignals;
import org.brinecast.dispatch.internal.keys.DayAheadKeys;
import org.brinecast.dispatch.internal.keys.DispatchKeys;
import org.brinecast.dispatch.internal.problem.DispatchProblem;
import org.brinecast.dispatch.internal.problem.HubSchedule;
import org.brinecast.dispatch.internal.problem.Totals;
import org.brinecast.dispatch.internal.seasonal.Planner;
import org.brinecast.dispatch.internal.solve.InfeasibleException;
import org.brinecast.dispatch.internal.solve.Solution;
import org.brinecast.dispatch.internal.solve.SolverException;
import org.brinecast.engine.internal.run.Period;
import org.brinecast.studies.internal.optimize.search.Effort;
import org.brinecast.studies.internal.optimize.search.Exploration;
import org.brinecast.studies.internal.optimize.search.GeneticAlgorithm;
import org.brinecast.studies.internal.run.Batch;
import org.jspecify.annotations.Nullable;

/**
 * Plans single days of a hub by a genetic algorithm whose first generation holds the plans of the history's typical and
 * extreme days: Li, Su and Sun (2023). A day is never started from its own plan. Thread-safe.
 */
public final class DayAheadPlanner {
    /** At most this share of the first generation comes from the history, so that the search stays broad. */
    private static final double WARM_SHARE = 0.2;

    /**
     * A day's plan.
     *
     * @param solution of the genetic algorithm, with the bound that the exact solver proved
     * @param exact that solver's own
     * @param course the best objective after each generation; NaN until a plan is feasible
     * @param starts the number of plans from the history that it began with
     */
    public record Result(
            DispatchProblem problem,
            SeparateProduction separate,
            Solution solution,
            Solution exact,
            List<Double> course,
            int starts) {}

    private final DispatchProblem history;
    private final DispatchKeys solver;
    private final DayAheadKeys keys;
    private @Nullable Map<Integer, double[]> known;

    public DayAheadPlanner(DispatchProblem history, DispatchKeys solver, DayAheadKeys keys) {
        this.history = history;
        this.solver = solver;
        this.keys = keys;
    }

    /** The plan that the keys ask for. */
    public Result plan() {
        return plan(keys.dayIn(history.period()), keys.warmStart(), keys.seed());
    }

    /**
     * The day counts from 0.
     *
     * @throws InfeasibleException if it has no plan
     */
    public Result plan(int day, boolean warm, int seed) {
        SeparateProduction separate = SeparateProduction.of(day(day), keys);
        if (!separate.isYardstick()) {
            throw new InfeasibleException(
                    "separate production has no cost, CO₂ or primary energy on this day, so no saving is defined;"
                            + " give the carriers their prices and factors, or set that weight under day_ahead.weights to 0");
        }
        DispatchProblem problem = day(day).with(separate.objective());
        Solution exact = Planner.plan(problem, solver).solution();
        List<double[]> starts = !warm
                ? List.of()
                : known().entrySet().stream()
                        .filter(plan -> plan.getKey() != day)
                        .map(Map.Entry::getValue)
                        .toList();
        DayRules rules = new DayRules(problem, keys);
        Exploration found = search(rules, starts, seed);
        HubSchedule schedule = rules.schedule(found.best().point());
        List<String> faults = ScheduleChecker.faults(problem, schedule);
        if (!faults.isEmpty()) {
            throw new SolverException("the genetic algorithm's best plan fails its check: " + faults.get(0)
                    + "; leave out the section day_ahead to have the hub solved exactly");
        }
        Totals totals = Totals.of(problem, schedule);
        double objective = problem.objective().of(totals);
        return new Result(
                problem,
                separate,
                new Solution(schedule, totals, objective, Math.min(objective, exact.bound()), exact.stopped()),
                exact,
                found.history().stream()
                        .map(each -> each.least().isEmpty()
                                ? Double.NaN
                                : each.least().get(0))
                        .toList(),
                starts.size());
    }

    /** The store starts empty, and may end at any level. */
    private DispatchProblem day(int day) {
        long start = history.period().start() + (long) day * DAY;
        return history.with(new Period(start, start + DAY, history.period().stepSeconds()))
                .withLevels(Map.of(), Map.of());
    }

    private Exploration search(DayRules rules, List<double[]> starts, int seed) {
        Exploration found = new Exploration(
                rules.axes(), points -> points.stream().map(rules::score).toList(), (generation, front) -> {});
        new GeneticAlgorithm(
                        Effort.fixed(keys.population(), keys.generations(), seed), keys.crossover(), keys.mutation())
                .explore(found, starts);
        return found;
    }

    /** The genes of the typical days, and then of the most extreme ones. */
    private synchronized Map<Integer, double[]> known() {
        if (known == null) {
            TypicalDays days = TypicalDays.of(profiles(), OptionalInt.empty(), keys.seed());
            List<Integer> chosen = Stream.concat(
                            days.typical().stream().map(TypicalDays.Typical::nearest),
                            days.extreme().stream()
                                    .sorted(Comparator.comparingDouble(
                                            day -> -days.distances().get(day))))
                    .limit(Math.max(1, (int) (WARM_SHARE * keys.population())))
                    .toList();
            List<double[]> genes = Batch.onAllCores().map(chosen, day -> {
                DispatchProblem problem =
                        day(day).with(SeparateProduction.of(day(day), keys).objective());
                return search(new DayRules(problem, keys), List.of(), keys.seed())
                        .best()
                        .point();
            });
            Map<Integer, double[]> plans = new LinkedHashMap<>();
            IntStream.range(0, chosen.size()).forEach(i -> plans.put(chosen.get(i), genes.get(i)));
            known = plans;
        }
        return known;
    }

    /** The demands and the renewable powers. */
    private DayProfiles profiles() {
        int steps = DAY / history.period().stepSeconds();
        return new DayProfiles(
                Stream.concat(
                                history.hub().demands().keySet().stream().map(history::demand),
                                history.hub().renewables().values().stream()
                                        .map(source -> HubSignals.sample(source.offer(), history.period())))
                        .map(values -> Arrays.copyOf(values, values.length / steps * steps))
                        .toList(),
                steps);
    }
}
