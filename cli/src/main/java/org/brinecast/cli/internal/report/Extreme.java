package org.brinecast.cli.internal.report;

import java.util.List;
import java.util.stream.Stream;
import org.brinecast.engine.internal.run.RunResult.Statistics;
import org.brinecast.results.internal.ShownUnit;
import org.brinecast.studies.internal.run.Margin;
import org.brinecast.studies.internal.run.Summary;

/** A series' extreme on one side, as the summary of any case has it. The bounds are in SI units, and the rest as shown. */
record Extreme(String series, ShownUnit unit, boolean brine, boolean upper, List<Double> bounds) {
    static Extreme of(Summary summary, Summary.Band band, boolean upper) {
        List<Double> bounds = summary.margins().stream()
                .filter(margin -> margin.series().equals(band.series()) && margin.upper() == upper)
                .map(Margin::bound)
                .toList();
        return new Extreme(band.series(), new ShownUnit(band.unit()), band.isBrine(), upper, bounds);
    }

    /** Both sides of each field's brine, and every other side that has a limit. */
    static List<Extreme> all(Summary summary) {
        return summary.bands().stream()
                .flatMap(band -> Stream.of(of(summary, band, false), of(summary, band, true)))
                .filter(extreme -> extreme.brine() || !extreme.bounds().isEmpty())
                .toList();
    }

    static Extreme of(Summary summary, String series, boolean upper) {
        return of(summary, summary.band(series).orElseThrow(), upper);
    }

    String name() {
        return (upper ? "Highest " : "Lowest ") + series;
    }

    String label() {
        return unit.label((upper ? "Highest " : "Lowest ") + (brine ? "brine temperature" : "value"));
    }

    double whole(Summary summary) {
        return summary.band(series).map(band -> unit.of(side(band.whole()))).orElse(Double.NaN);
    }

    double[] yearly(Summary summary) {
        return YearlyCharts.shown(summary.band(series).map(Summary.Band::years).orElse(List.of()), unit, this::side);
    }

    private double side(Statistics statistics) {
        return upper ? statistics.max() : statistics.min();
    }

    Chart withLimits(Chart chart) {
        bounds.forEach(bound -> chart.limit(unit, bound));
        return chart;
    }
}
