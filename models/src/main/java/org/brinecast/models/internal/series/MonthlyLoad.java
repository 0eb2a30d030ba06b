package org.brinecast.models.internal.series;

import java.util.List;
import java.util.function.UnaryOperator;
import org.brinecast.engine.Mode;
import org.brinecast.engine.Series;

/**
 * A load that is given by month, before a {@link PeakCalendar} has placed its peaks.
 *
 * @param months in order and without gaps, each of at least 28 days
 * @param repetition extends a series over these months to all times
 * @param mode what a positive value serves: heating takes heat from the ground, and cooling gives it
 */
public record MonthlyLoad(List<LoadMonth> months, UnaryOperator<Series> repetition, Mode mode, Kind kind) {
    /** What may be done with a load outside its own peaks. */
    public enum Kind {
        /** Heat to or from the ground. It can run backwards, to return what a peak held beyond its month's energy. */
        GROUND,
        /** A demand, which cannot be negative. Its other months make up for what a peak held beyond its own. */
        DEMAND,
        /** As a demand, for a power whose use is not known. It goes on during the opposite peaks. */
        OTHER
    }

    Mode modeIn(LoadMonth month) {
        return month.isNegative() == (mode == Mode.HEATING) ? Mode.COOLING : Mode.HEATING;
    }

    /** The energy outside each month's peak, in J. */
    double[] baseEnergies() {
        if (kind == Kind.GROUND) {
            return months.stream().mapToDouble(LoadMonth::baseEnergy).toArray();
        }
        double surplus = months.stream().mapToDouble(LoadMonth::surplus).sum();
        double spare = months.stream()
                .filter(month -> month.surplus() == 0)
                .mapToDouble(month -> Math.abs(month.baseEnergy()))
                .sum();
        double kept = spare > surplus ? 1 - surplus / spare : 0;
        return months.stream()
                .mapToDouble(month -> month.surplus() > 0 ? 0 : kept * month.baseEnergy())
                .toArray();
    }
}
