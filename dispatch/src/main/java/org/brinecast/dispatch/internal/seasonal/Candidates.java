package org.brinecast.dispatch.internal.seasonal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.brinecast.dispatch.internal.problem.DispatchProblem;
import org.brinecast.dispatch.internal.problem.GroundMeter;
import org.brinecast.dispatch.internal.solve.Solution;

/** The schedules that have been found for each day, and the choice of one a day that comes nearest to a balance. */
final class Candidates {
    private static final int BISECTIONS = 60;
    private static final double NUDGE = 1e-9;

    /**
     * One day's schedule.
     *
     * @param objective without the price on the balance
     * @param heating in J, as is the cooling
     */
    record Candidate(Solution solution, double objective, double heating, double cooling) {
        static Candidate of(DispatchProblem day, Solution solution, GroundMeter.Basis basis) {
            return new Candidate(
                    solution,
                    day.objective().of(solution.totals()),
                    GroundMeter.heating(basis).read(day.hub(), solution.schedule()),
                    GroundMeter.cooling(basis).read(day.hub(), solution.schedule()));
        }

        double net() {
            return heating - cooling;
        }
    }

    private final List<List<Candidate>> days = new ArrayList<>();
    private final double highestPrice;

    Candidates(int count, double highestPrice) {
        this.highestPrice = highestPrice;
        IntStream.range(0, count).forEach(day -> days.add(new ArrayList<>()));
    }

    void add(int day, Candidate candidate) {
        days.get(day).add(candidate);
    }

    static double net(List<Candidate> choice) {
        return choice.stream().mapToDouble(Candidate::net).sum();
    }

    static double larger(List<Candidate> choice) {
        return Math.max(
                choice.stream().mapToDouble(Candidate::heating).sum(),
                choice.stream().mapToDouble(Candidate::cooling).sum());
    }

    /** Each day's best at a price. */
    private List<Candidate> at(double price) {
        Comparator<Candidate> priced =
                Comparator.comparingDouble(candidate -> candidate.objective() + price * candidate.net());
        return days.stream().map(day -> Collections.min(day, priced)).toList();
    }

    /** Whether some choices heat too much and others too little. */
    boolean straddle() {
        return net(at(-highestPrice)) >= 0 && net(at(highestPrice)) <= 0;
    }

    /** The price at which the best choice turns from heating too much to too little. */
    double price() {
        double low = -highestPrice;
        double high = highestPrice;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (low + high) / 2;
            if (net(at(middle)) > 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** The days that have two best schedules at that price. Anything between the two costs them least. */
    List<Integer> marginal() {
        double price = price();
        List<Candidate> below = at(price - NUDGE * highestPrice);
        List<Candidate> above = at(price + NUDGE * highestPrice);
        return IntStream.range(0, days.size())
                .filter(day -> below.get(day).net() != above.get(day).net())
                .boxed()
                .toList();
    }

    /** At that price some days have two best schedules. They take whichever brings the balance nearer. */
    List<Candidate> choose() {
        double price = price();
        double nudge = NUDGE * highestPrice;
        List<Candidate> choice = new ArrayList<>(at(price - nudge));
        List<Candidate> others = at(price + nudge);
        double net = net(choice);
        for (int day = 0; day < choice.size(); day++) {
            double changed = net - choice.get(day).net() + others.get(day).net();
            if (Math.abs(changed) < Math.abs(net)) {
                choice.set(day, others.get(day));
                net = changed;
            }
        }
        return choice;
    }
}
