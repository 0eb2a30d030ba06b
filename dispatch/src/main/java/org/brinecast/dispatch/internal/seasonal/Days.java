package org.brinecast.dispatch.internal.seasonal;

import static org.brinecast.engine.Si.KILOWATT_HOUR;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.brinecast.dispatch.internal.problem.DispatchProblem;
import org.brinecast.dispatch.internal.problem.HubSchedule;
import org.brinecast.dispatch.internal.problem.Totals;
import org.brinecast.dispatch.internal.solve.HubSolver;
import org.brinecast.dispatch.internal.solve.OutOfTimeException;
import org.brinecast.dispatch.internal.solve.Solution;
import org.brinecast.dispatch.internal.solve.StopCriteria;

/** Solves the days of one plan apart, on all cores and against one deadline. */
final class Days {
    /** A hard day may take this many times its even share of the time. */
    private static final double PATIENCE = 10;

    private final long began = System.nanoTime();
    private final double timeLimit;
    private final double dayLimit;

    Days(double timeLimit, int count) {
        this.timeLimit = timeLimit;
        dayLimit = PATIENCE * timeLimit / count;
    }

    double secondsLeft() {
        return timeLimit - (System.nanoTime() - began) / 1e9;
    }

    Solution solve(DispatchProblem day, double gap, double absoluteGap) {
        return solve(day, gap, absoluteGap, StopCriteria.ANY_NODES);
    }

    Solution solve(DispatchProblem day, double gap, double absoluteGap, int nodes) {
        try {
            return HubSolver.solve(day, new StopCriteria(Math.min(dayLimit, requireTime()), gap, absoluteGap, nodes));
        } catch (OutOfTimeException e) {
            // Any plan for this day is better than none for the year.
            return HubSolver.solve(day, new StopCriteria(requireTime(), 1e9));
        }
    }

    double requireTime() {
        double left = secondsLeft();
        if (left <= 0) {
            throw new OutOfTimeException();
        }
        return left;
    }

    /** The results in order. Of several failures the earliest day's is thrown, whichever thread came first. */
    static <D, T> List<T> inParallel(List<D> days, Function<D, T> work) {
        ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        List<CompletableFuture<T>> results = days.stream()
                .map(day -> CompletableFuture.supplyAsync(() -> work.apply(day), pool))
                .toList();
        try {
            return results.stream().map(CompletableFuture::join).toList();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            pool.shutdownNow();
        }
    }

    /** The days as one solution, whose bound lies as far below it as theirs do in all. */
    static Solution join(DispatchProblem whole, List<Solution> days) {
        HubSchedule schedule =
                HubSchedule.join(days.stream().map(Solution::schedule).toList());
        Totals totals = Totals.of(whole, schedule);
        double objective = whole.objective().of(totals);
        double open =
                days.stream().mapToDouble(day -> day.objective() - day.bound()).sum();
        return new Solution(
                schedule, totals, objective, objective - open, days.stream().anyMatch(Solution::stopped));
    }

    /** A typical objective for one J delivered, from which prices and penalties take their size. */
    static double unitValue(List<DispatchProblem> days, double objective) {
        double delivered = days.stream()
                .mapToDouble(day -> day.hub().demands().keySet().stream()
                        .mapToDouble(
                                carrier -> Arrays.stream(day.demand(carrier)).sum()
                                        * day.period().stepSeconds())
                        .sum())
                .sum();
        return Math.max(Math.abs(objective), 1e-3) / Math.max(delivered, KILOWATT_HOUR);
    }
}
