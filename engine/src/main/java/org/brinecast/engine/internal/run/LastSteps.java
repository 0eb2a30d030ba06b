package org.brinecast.engine.internal.run;

import java.util.List;

/**
 * The steps before a run stopped, for finding the cause. The last is the one that failed, as far as it had come.
 *
 * @param variables every output, and the temperature after every side
 */
public record LastSteps(List<Variable> variables, List<Row> rows) {
    public static final LastSteps NONE = new LastSteps(List.of(), List.of());

    /** One step, with a value in SI units for each variable. */
    public record Row(long start, List<Double> values) {}
}
