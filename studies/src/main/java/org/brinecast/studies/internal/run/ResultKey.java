package org.brinecast.studies.internal.run;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.brinecast.datafiles.internal.messages.Spelling;
import org.brinecast.engine.internal.run.Figures;
import org.brinecast.engine.parameter.Unit;
import org.brinecast.results.internal.outputs.OutputUnit;
import org.brinecast.scenarios.internal.binding.Place;
import org.jspecify.annotations.Nullable;

/**
 * Names one number of a run's summary, in the units of result files.
 *
 * @param name a figure such as {@code accounts.cost}, or an output with {@code .min}, {@code .mean} or {@code .max}
 * @param year from 1: a reporting year for a figure, a year of the run for an output. Null for the whole run
 */
public record ResultKey(String name, @Nullable Integer year) {
    private static final Pattern STATISTIC = Pattern.compile("(.+\\..+)\\.(min|mean|max)");

    /** The name of every result of a subject. */
    public static List<String> names(Subject subject) {
        return Stream.concat(
                        subject.figureUnits().keySet().stream(),
                        subject.variables().stream()
                                .flatMap(output ->
                                        Stream.of(".min", ".mean", ".max").map(end -> output.name() + end)))
                .toList();
    }

    /** Refuses a name that is none of these. */
    public void requireAmong(List<String> names, Place place) {
        if (!names.contains(name)) {
            throw place.refusal(Spelling.quote(name)
                    + " is neither a figure nor an output with .min, .mean or .max"
                    + Spelling.nearest(name, names)
                            .map(meant -> "; did you mean " + Spelling.quote(meant) + "?")
                            .orElse("; 'brinecast check --outputs' lists the outputs"));
        }
    }

    /** The output that it reads; empty if it reads a figure. */
    public Optional<String> series() {
        Matcher statistic = STATISTIC.matcher(name);
        return statistic.matches() ? Optional.of(statistic.group(1)) : Optional.empty();
    }

    /** As it is shown, and empty for a pure number. Absent if the summary has no such result. */
    public Optional<String> unit(Summary summary) {
        return series().flatMap(summary::band)
                .map(band -> new OutputUnit(band.unit()).symbol())
                .or(() -> summary.figures().row(name).map(Figures.Row::unit))
                .map(unit -> unit.equals(Unit.NONE) ? "" : unit);
    }

    /** NaN if the summary has no such result or year. */
    public double read(Summary summary) {
        Optional<Summary.Band> band = series().flatMap(summary::band);
        if (band.isEmpty()) {
            return summary.figures()
                    .row(name)
                    .flatMap(row -> pick(row.years(), row.whole()))
                    .orElse(Double.NaN);
        }
        return pick(band.get().years(), band.get().whole())
                .map(each -> name.endsWith(".min") ? each.min() : name.endsWith(".max") ? each.max() : each.mean())
                .map(new OutputUnit(band.get().unit())::fromSi)
                .orElse(Double.NaN);
    }

    /** With the year, if there is one. */
    public String label() {
        return year == null ? name : name + " in year " + year;
    }

    private <T> Optional<T> pick(List<T> years, T whole) {
        return year == null
                ? Optional.of(whole)
                : years.stream().skip(year - 1L).findFirst();
    }
}
