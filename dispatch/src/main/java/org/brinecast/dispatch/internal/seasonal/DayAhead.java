package org.brinecast.dispatch.internal.seasonal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.brinecast.dispatch.internal.hub.Hub;
import org.brinecast.dispatch.internal.problem.Balance;
import org.brinecast.dispatch.internal.problem.DispatchProblem;
import org.brinecast.dispatch.internal.problem.GroundMeter;
import org.brinecast.dispatch.internal.problem.Quota;
import org.brinecast.dispatch.internal.solve.Solution;

/** Plans one day after another on new forecasts, keeping to a yearly plan: Liu et al. (2020), equation 38. */
final class DayAhead {
    /** Units in whole steps cannot hit a figure exactly. What they miss is carried to the next day. */
    private static final double LEEWAY = 0.01;

    /** A day's bounds give way to its demands, at this many times the typical price. */
    private static final double PENALTY = 20;

    /** Proving that no mix of whole units comes nearer to a day's bounds can take hours, and gains little. */
    private static final int NODES = 50;

    private DayAhead() {}

    /**
     * The days' solutions.
     *
     * @param planned the yearly plan's solution for each of the problems
     * @param band ρ on the first day, or 0 to hold each day to its plan
     */
    static List<Solution> solve(
            List<DispatchProblem> problems,
            List<Solution> planned,
            Balance balance,
            double band,
            double gap,
            Days days,
            Consumer<String> progress) {
        Hub hub = problems.get(0).hub();
        List<GroundMeter> meters = List.of(GroundMeter.heating(balance.of()), GroundMeter.cooling(balance.of()));
        List<Allowance> sides = meters.stream()
                .map(meter -> new Allowance(
                        planned.stream()
                                .mapToDouble(day -> meter.read(hub, day.schedule()))
                                .toArray(),
                        band,
                        balance.allowedDeviation()))
                .toList();
        double objective = planned.stream()
                .mapToDouble(day -> problems.get(0).objective().of(day.totals()))
                .sum();
        double penalty = PENALTY * Days.unitValue(problems, objective);
        List<Solution> solutions = new ArrayList<>();
        for (int day = 0; day < problems.size(); day++) {
            DispatchProblem problem = problems.get(day);
            for (int side = 0; side < 2; side++) {
                sides.get(side).follow(sides.get(1 - side), day);
                Allowance.Bounds bounds = sides.get(side).bounds(day);
                // In a short season, one day's leeway alone could break the balance.
                double leeway = Math.min(
                        LEEWAY * bounds.max(),
                        balance.tolerance() / 2 * sides.get(side).total());
                problem = problem.with(
                        new Quota(meters.get(side), bounds.min() - leeway, bounds.max() + leeway, 0, penalty));
            }
            Solution solution = days.solve(problem, 0, gap * Math.abs(objective) / problems.size(), NODES);
            for (int side = 0; side < 2; side++) {
                sides.get(side).book(day, meters.get(side).read(hub, solution.schedule()));
            }
            solutions.add(solution);
            progress.accept("Planning a day ahead: " + (day + 1) + " of " + problems.size() + " days");
        }
        return solutions;
    }
}
