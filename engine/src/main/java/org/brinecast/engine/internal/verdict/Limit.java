package org.brinecast.engine.internal.verdict;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.brinecast.engine.internal.run.Figures;
import org.brinecast.engine.internal.run.RunResult.Breach;
import org.brinecast.engine.internal.run.RunResult.Year;
import org.jspecify.annotations.Nullable;

/**
 * One bound that a scenario sets.
 *
 * @param kind one that {@linkplain Margin.Kind#isLimit is a limit}
 * @param series an output, or a yearly figure
 * @param unit as for a {@link Margin}
 */
public record Limit(Margin.Kind kind, String series, String unit, boolean upper, double bound) {
    /** A value that stands for a span of time, such as a month's mean. */
    public record Spell(long start, long end, boolean whole, double value) {}

    /** An undefined value cannot be shown to hold, and so breaks the bound. */
    public boolean isBrokenBy(double value) {
        return !(upper ? value <= bound : value >= bound);
    }

    public Margin margin(List<Double> years, @Nullable Breach breach) {
        String subject = kind == Margin.Kind.MONTHLY_MEAN ? "the monthly mean of " + series : series;
        return new Margin(kind, series, subject, unit, upper, bound, years, breach);
    }

    /** The margin of a limit on every step. */
    public Margin onSteps(List<Year> years, @Nullable Breach breach) {
        return margin(
                years.stream()
                        .map(year -> Objects.requireNonNull(year.series().get(series)))
                        .map(statistics -> upper ? statistics.max() : statistics.min())
                        .toList(),
                breach);
    }

    /**
     * The margin of a limit on months or reporting years, each of which counts for the year of the run that it ends in.
     * Those that the period cuts short are judged only if none is whole.
     */
    public Margin onSpells(List<Spell> spells, List<Year> years) {
        boolean anyWhole = spells.stream().anyMatch(Spell::whole);
        List<Double> worst = new ArrayList<>(Collections.nCopies(years.size(), Double.NaN));
        Breach breach = null;
        int year = 0;
        for (Spell spell : spells) {
            while (years.get(year).end() < spell.end()) {
                year++;
            }
            if (spell.whole() || !anyWhole) {
                double soFar = worst.get(year);
                if (Double.isNaN(soFar) || (upper ? spell.value() > soFar : spell.value() < soFar)) {
                    worst.set(year, spell.value());
                }
                if (isBrokenBy(spell.value())) {
                    breach = Breach.extended(breach, spell.start(), spell.end(), year + 1);
                }
            }
        }
        return margin(List.copyOf(worst), breach);
    }

    /** The margin of a limit on a yearly figure. */
    public Margin onFigure(Figures figures, List<Year> years) {
        Figures.Row row = figures.row(series).orElseThrow();
        return onSpells(
                IntStream.range(0, figures.yearCount())
                        .mapToObj(year -> new Spell(
                                figures.bounds().get(year),
                                figures.bounds().get(year + 1),
                                figures.isWholeYear(year),
                                Figures.inLimitUnit(row.years().get(year), row.unit())))
                        .toList(),
                years);
    }
}
