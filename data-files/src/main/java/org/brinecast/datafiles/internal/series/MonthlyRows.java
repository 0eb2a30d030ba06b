package org.brinecast.datafiles.internal.series;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.brinecast.datafiles.internal.messages.BadInputException;
import org.brinecast.engine.Series;
import org.brinecast.models.internal.series.LoadMonth;

/**
 * The months of a load as they were written, in a file or in a scenario.
 *
 * @param repetition extends a series over these months to all times
 * @param refusal points at a month, by its index, with words that follow "this month"
 */
public record MonthlyRows(
        List<LoadMonth> months,
        UnaryOperator<Series> repetition,
        BiFunction<Integer, String, BadInputException> refusal) {

    /** The same with the peaks' durations in seconds, from January. */
    public MonthlyRows lasting(long[] durations) {
        return new MonthlyRows(
                months.stream()
                        .map(month -> new LoadMonth(
                                month.start(), month.end(), month.mean(), month.peak(), durations[month.ofYear()]))
                        .toList(),
                repetition,
                refusal);
    }
}
