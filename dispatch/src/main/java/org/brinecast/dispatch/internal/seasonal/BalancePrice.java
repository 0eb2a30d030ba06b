package org.brinecast.dispatch.internal.seasonal;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.brinecast.dispatch.internal.problem.DispatchProblem;
import org.brinecast.dispatch.internal.problem.GroundMeter;
import org.brinecast.dispatch.internal.problem.Quota;
import org.brinecast.dispatch.internal.solve.HubSolver;

/**
 * A first estimate of the price at which heating and cooling balance, from a sample of days whose units may be partly on.
 *
 * @param price for each J of heating less cooling
 * @param unit a typical objective for one J
 * @param dayObjective a typical day's objective
 */
record BalancePrice(double price, double unit, double dayObjective) {
    /** At this many times the typical price, nothing but the balance counts. */
    static final double HIGHEST = 1024;

    private static final int SAMPLE = 40;
    private static final int REFINEMENTS = 5;

    /** The priced objective of the sample, and its slope in the price. */
    private record Trial(double price, double objective, double net) {}

    /** The days that are not listed add {@code fixedNet}, in J. */
    static BalancePrice estimate(List<DispatchProblem> all, GroundMeter meter, double fixedNet, Days days) {
        int count = Math.min(SAMPLE, all.size());
        List<DispatchProblem> sample = IntStream.range(0, count)
                .mapToObj(i -> all.get((int) ((i + 0.5) * all.size() / count)))
                .toList();
        double offset = fixedNet * count / all.size();
        DoubleFunction<Trial> trial = price -> {
            List<HubSolver.Relaxation> results = Days.inParallel(
                    sample, day -> HubSolver.relax(day.with(Quota.priced(meter, price)), meter, days.requireTime()));
            return new Trial(
                    price,
                    price * offset
                            + results.stream()
                                    .mapToDouble(HubSolver.Relaxation::objective)
                                    .sum(),
                    offset
                            + results.stream()
                                    .mapToDouble(HubSolver.Relaxation::reading)
                                    .sum());
        };
        Trial free = trial.apply(0);
        double unit = Days.unitValue(sample, free.objective());
        Trial near = free;
        Trial far = free;
        for (double size = 0.25; far.net() * free.net() > 0 && size <= HIGHEST; size *= 4) {
            near = far;
            far = trial.apply(Math.signum(free.net()) * size * unit);
        }
        if (far.net() * free.net() >= 0) {
            // The sample cannot balance, but all days may.
            return new BalancePrice(
                    far.net() == 0 ? near.price() : Math.signum(free.net()) * unit,
                    unit,
                    Math.abs(free.objective()) / count);
        }
        for (int i = 0; i < REFINEMENTS; i++) {
            Trial middle = trial.apply(meeting(near, far));
            if (middle.net() * free.net() > 0) {
                near = middle;
            } else {
                far = middle;
            }
        }
        return new BalancePrice(meeting(near, far), unit, Math.abs(free.objective()) / count);
    }

    /** The objective is concave in the price; its peak lies near where two tangents meet. */
    private static double meeting(Trial a, Trial b) {
        return (b.objective() - a.objective() + a.net() * a.price() - b.net() * b.price()) / (a.net() - b.net());
    }
}
