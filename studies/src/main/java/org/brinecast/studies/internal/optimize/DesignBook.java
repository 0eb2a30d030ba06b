package org.brinecast.studies.internal.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.brinecast.studies.internal.optimize.search.Exploration;
import org.brinecast.studies.internal.optimize.search.Landscape;
import org.brinecast.studies.internal.optimize.search.Score;
import org.brinecast.studies.internal.run.Assignment;
import org.brinecast.studies.internal.run.Case;
import org.brinecast.studies.internal.run.CaseExecutor;
import org.brinecast.studies.internal.run.Outcome;
import org.brinecast.studies.internal.run.Strides;
import org.brinecast.studies.internal.run.Summary;

/**
 * Runs each design once, however often a search asks for it. Only the best keep their whole summary.
 *
 * <p>Where {@link Strides} are allowed, a design is first estimated, and is run in full only if no other beats it. So a search's
 * front holds full runs alone. Designs near the front err alike, so an estimate is corrected by the error of the latest one
 * that was run in full.
 */
final class DesignBook implements Landscape {
    private final List<DesignVariable> variables;
    private final Goals goals;
    private final Case inputs;
    private final CaseExecutor executor;
    private final Map<List<Integer>, Design> designs = new LinkedHashMap<>();
    private final Map<List<Integer>, Outcome> outcomes = new HashMap<>();

    private final List<Integer> strides;

    /** The designs that no other beats. */
    private List<List<Integer>> leaders = List.of();

    /** What the latest estimate that was checked lacked in each of its {@link Goals#measures}. */
    private List<Double> corrections = List.of();

    /** Every design gets the inputs too. Without strides, all are run in full. */
    DesignBook(List<DesignVariable> variables, Goals goals, Case inputs, CaseExecutor executor, List<Integer> strides) {
        this.strides = strides;
        this.variables = variables;
        this.goals = goals;
        this.inputs = inputs;
        this.executor = executor;
    }

    static List<Integer> levels(double[] point) {
        return Arrays.stream(point).mapToObj(level -> (int) Math.round(level)).toList();
    }

    static Case caseOf(List<DesignVariable> variables, List<Integer> levels) {
        List<Assignment> values = IntStream.range(0, levels.size())
                .mapToObj(i -> variables.get(i).at(levels.get(i)))
                .toList();
        return new Case(
                values.stream().map(value -> value.path() + "=" + value.text()).collect(Collectors.joining(", ")),
                values);
    }

    @Override
    public List<Score> scores(List<double[]> points) {
        List<List<Integer>> asked = points.stream().map(DesignBook::levels).toList();
        run(
                asked.stream()
                        .distinct()
                        .filter(levels -> !designs.containsKey(levels))
                        .toList(),
                strides);
        List<List<Integer>> due;
        do {
            List<List<Integer>> ahead = leadersWith(asked);
            // A stride must not be what fails a design.
            due = Stream.concat(
                            ahead.stream(),
                            asked.stream()
                                    .filter(levels -> !design(levels).failure().isEmpty()))
                    .distinct()
                    .filter(levels -> design(levels).estimated())
                    .toList();
            runInFull(due);
        } while (!due.isEmpty());
        leaders = leadersWith(asked);
        return asked.stream().map(levels -> design(levels).score()).toList();
    }

    /** Of equal designs the first leads, as in an {@link Exploration}. */
    private List<List<Integer>> leadersWith(List<List<Integer>> asked) {
        List<List<Integer>> ahead = new ArrayList<>(leaders);
        for (List<Integer> levels : asked) {
            Score score = design(levels).score();
            if (ahead.stream().noneMatch(held -> design(held).score().covers(score))) {
                ahead.removeIf(held -> score.covers(design(held).score()));
                ahead.add(levels);
            }
        }
        return ahead;
    }

    /** Replaces their estimates, if they have any. */
    void runInFull(List<List<Integer>> due) {
        run(due, List.of());
    }

    private void run(List<List<Integer>> due, List<Integer> years) {
        Iterator<List<Integer>> next = due.iterator();
        executor.run(
                due.stream()
                        .map(levels -> inputs.and(caseOf(variables, levels)).striding(years))
                        .iterator(),
                outcome -> enter(next.next(), outcome, !years.isEmpty()));
    }

    private void enter(List<Integer> levels, Outcome outcome, boolean estimated) {
        Summary summary = outcome.summary();
        Score score = summary == null
                ? Score.FAILED
                : estimated ? goals.score(corrected(goals.measures(summary))) : goals.score(summary);
        designs.put(levels, new Design(levels, goals.read(outcome), score, outcome.failure(), estimated));
        Outcome estimate = outcomes.put(levels, outcome);
        if (summary != null && estimate != null && estimate.summary() != null) {
            List<Double> full = goals.measures(summary);
            List<Double> guessed = goals.measures(estimate.summary());
            corrections = IntStream.range(0, full.size())
                    .mapToObj(i -> full.get(i) - guessed.get(i))
                    .map(error -> Double.isFinite(error) ? error : 0)
                    .toList();
        }
    }

    /** A design with other bounds, as from a choice of components, is left as it is. */
    private List<Double> corrected(List<Double> measures) {
        return measures.size() != corrections.size()
                ? measures
                : IntStream.range(0, measures.size())
                        .mapToObj(i -> measures.get(i) + corrections.get(i))
                        .toList();
    }

    /** A design that has been beaten never returns to the front. */
    void forgetAllBut(List<Exploration.Candidate> front) {
        outcomes.keySet()
                .retainAll(front.stream().map(held -> levels(held.point())).collect(Collectors.toSet()));
    }

    Design design(List<Integer> levels) {
        return Objects.requireNonNull(designs.get(levels));
    }

    Outcome outcome(List<Integer> levels) {
        return Objects.requireNonNull(outcomes.get(levels));
    }

    List<Design> all() {
        return List.copyOf(designs.values());
    }

    int size() {
        return designs.size();
    }
}
