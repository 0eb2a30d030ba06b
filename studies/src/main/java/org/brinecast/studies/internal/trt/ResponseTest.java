package org.brinecast.studies.internal.trt;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import org.brinecast.studies.internal.validation.TimeSpan;
import org.jspecify.annotations.Nullable;

/**
 * A thermal response test that has been evaluated. Times are seconds since the heating's start.
 *
 * @param columns the heading of each column that was found
 * @param power the usual one, in W into the ground
 * @param lineSource up to the first interruption; null if that comes too early
 * @param fullModel null if the power never stood still for long enough
 * @param progress the line source's conductivity by the time at which its window ends
 */
public record ResponseTest(
        TestBorehole borehole,
        Map<ColumnRole, String> columns,
        Readings readings,
        double power,
        List<TimeSpan> interruptions,
        @Nullable Evaluation lineSource,
        @Nullable Evaluation fullModel,
        NavigableMap<Double, Double> progress,
        List<String> notes,
        List<String> warnings) {
    public boolean interrupted() {
        return !interruptions.isEmpty();
    }

    /** The line source's, unless the test was interrupted. */
    public Evaluation result() {
        return Objects.requireNonNull(interrupted() ? fullModel : lineSource);
    }
}
