package org.brinecast.engine.internal.record;

import java.util.List;
import java.util.stream.Stream;
import org.brinecast.engine.internal.run.Period;
import org.brinecast.engine.internal.verdict.Limit;

/**
 * How a plant is run, and what is kept of the run.
 *
 * @param tolerance of the loop solver, in K
 * @param recorded the outputs that are kept as series; all of them enter the yearly summary
 */
public record RunPlan(Period period, double tolerance, List<Limit> limits, List<String> recorded, int intervalSeconds) {
    /** The number of values in each recorded series. */
    public long rows() {
        return SeriesRecorder.rows(period, intervalSeconds);
    }

    /** The outputs that it records or limits. */
    List<String> named() {
        return Stream.concat(recorded.stream(), limits.stream().map(Limit::series))
                .toList();
    }

    /** The same run with no series and no planes, as a study needs it. */
    public RunPlan summaryOnly() {
        return new RunPlan(period, tolerance, limits, List.of(), intervalSeconds);
    }
}
