package org.brinecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.brinecast.engine.testing.Figure;
import org.brinecast.engine.testing.Manual;
import org.brinecast.studies.internal.dayahead.DayAheadPlanner;
import org.brinecast.studies.internal.run.Batch;
import org.junit.jupiter.api.Test;

/** How many generations the warm start saves in Jinan, and how far both starts end from the exact optimum. */
class DayAheadValidation {
    private static final int DAYS = 24;
    private static final int SEEDS = 3;

    /** A search has converged when it is this near to where the cold one ends. */
    private static final double CONVERGED = 0.001;

    private record Pair(DayAheadPlanner.Result cold, DayAheadPlanner.Result warm) {
        int generations(DayAheadPlanner.Result run) {
            double goal = cold.solution().objective() * (1 + CONVERGED);
            return 1
                    + (int) run.course().stream()
                            .takeWhile(best -> !(best <= goal))
                            .count();
        }

        double saved() {
            return 100 * (1 - (double) generations(warm) / generations(cold));
        }
    }

    @Test
    void jinan() throws IOException {
        DayAheadPlanner planner = DayAheadTest.planner("dispatch.gap=0.1 %", "dispatch.time_limit=20 s");
        List<Pair> pairs = Batch.onAllCores()
                .map(IntStream.range(0, DAYS * SEEDS).boxed().toList(), i -> {
                    int day = 7 + 15 * (i % DAYS);
                    return new Pair(planner.plan(day, false, 1 + i), planner.plan(day, true, 1 + i));
                });
        Manual.write(
                "day-ahead.md",
                "jinan",
                String.join(
                        "\n",
                        "| " + DAYS + " days, each with " + SEEDS + " seeds | Mean | Median | Least | Most | Paper |",
                        "|---|---|---|---|---|---|",
                        row("Generations to converge, cold", pairs, pair -> pair.generations(pair.cold()), "%.0f", ""),
                        row(
                                "Generations to the same objective, warm",
                                pairs,
                                pair -> pair.generations(pair.warm()),
                                "%.0f",
                                ""),
                        row("Generations saved, %", pairs, Pair::saved, "%.1f", "72.68"),
                        row("Above the exact plan's objective, cold, %", pairs, pair -> above(pair.cold()), "%.2f", ""),
                        row("Above the exact plan's objective, warm, %", pairs, pair -> above(pair.warm()), "%.2f", ""),
                        row(
                                "The exact plan's own gap, %",
                                pairs, pair -> 100 * pair.cold().exact().gap(), "%.2f", "")));

        // No plan can beat the proven bound, and a warm start that saves nothing has no use.
        assertThat(pairs.stream().flatMap(pair -> Stream.of(pair.cold(), pair.warm())))
                .allMatch(run -> above(run) >= -100 * run.exact().gap() - 1e-6 && above(run) < 5);
        assertThat(pairs.stream().mapToDouble(Pair::saved).average().orElseThrow())
                .isPositive();
    }

    private static double above(DayAheadPlanner.Result run) {
        return 100 * (run.solution().objective() / run.exact().objective() - 1);
    }

    private static String row(
            String what, List<Pair> pairs, ToDoubleFunction<Pair> value, String format, String paper) {
        double[] sorted = pairs.stream().mapToDouble(value).sorted().toArray();
        return DoubleStream.of(
                        Arrays.stream(sorted).average().orElseThrow(),
                        sorted[sorted.length / 2],
                        sorted[0],
                        sorted[sorted.length - 1])
                .mapToObj(number -> Figure.show(format, number))
                .collect(Collectors.joining(" | ", "| " + what + " | ", " | " + paper + " |"));
    }
}
