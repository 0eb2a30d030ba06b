package org.brinecast.studies.internal.cases;

import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.brinecast.studies.internal.run.Outcome;
import org.brinecast.studies.internal.run.Outcomes;
import org.brinecast.studies.internal.run.ResultKey;
import org.brinecast.studies.internal.run.Summary;

/**
 * One result of each case, in the units of result files.
 *
 * @param unit as it is shown; empty for a pure number
 * @param reference a value from elsewhere for each case, or none
 */
public record ResultColumn(
        String name, String unit, int decimals, List<Double> reference, ToDoubleFunction<Summary> reader) {
    /** NaN if the case failed, or has no such result or year. */
    public double value(Outcome outcome) {
        return outcome.summary() == null ? Double.NaN : reader.applyAsDouble(outcome.summary());
    }

    static ResultKey key(StudyKeys.Column keys) {
        return new ResultKey(keys.of(), keys.year());
    }

    static ResultColumn of(String name, StudyKeys.Column keys, Outcomes cases) {
        List<Double> reference = Objects.requireNonNullElse(keys.reference(), List.of());
        ResultKey key = key(keys);
        String unit = cases.summaries()
                .flatMap(summary -> key.unit(summary).stream())
                .findFirst()
                .orElse("");
        ResultColumn plain = new ResultColumn(name, unit, keys.decimals(), reference, key::read);
        if (keys.changeFrom() == null) {
            return plain;
        }
        double base = cases.stream()
                .filter(outcome -> outcome.name().equals(keys.changeFrom()))
                .mapToDouble(plain::value)
                .findFirst()
                .orElse(Double.NaN);
        return new ResultColumn(
                name, "%", keys.decimals(), reference, summary -> 100 * (key.read(summary) - base) / Math.abs(base));
    }
}
