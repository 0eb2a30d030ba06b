package org.brinecast.models.internal.heatpump;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.brinecast.engine.parameter.Rows;
import org.brinecast.models.internal.common.Mode;
import org.brinecast.models.internal.common.Polyline;

/**
 * Performance from a maker's table. Capacity and electricity are interpolated along the source temperature in the two
 * nearest columns of outlet temperature, and then between those, so the table need not be a full rectangle. Beyond
 * its edge the edge's values hold. A certificate's few points are first made into a table by {@link TestPoints}.
 * Checked in {@code HeatPumpTest}.
 */
final class PerformanceTable implements Performance {
    /** In K. A temperature that is controlled to the table's edge does not count as outside it. */
    private static final double EDGE = 0.05;

    private final double[] outlets;
    private final Polyline[] capacities;
    private final Polyline[] powers;

    <R extends Record & TablePoint> PerformanceTable(Rows<R> table, String key) {
        Polyline.requireDistinct(
                key,
                table,
                "temperatures (to pick one model of several, give where: {model: ...})",
                point -> Arrays.asList(
                        point.sourceIn(),
                        point.loadOut(),
                        point instanceof TablePoint.Heating heating ? heating.outdoor() : null));
        List<TablePoint.Heating> heating = table.rows().stream()
                .filter(TablePoint.Heating.class::isInstance)
                .map(TablePoint.Heating.class::cast)
                .toList();
        List<TablePoint> points =
                List.copyOf(heating.size() > 1 && TestPoints.are(heating) ? TestPoints.table(heating) : table.rows());
        SortedMap<Double, List<TablePoint>> columns = points.stream()
                .collect(Collectors.groupingBy(point -> point.loadOut(), TreeMap::new, Collectors.toList()));
        outlets = columns.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        capacities = lines(columns.values(), TablePoint::capacity);
        powers = lines(columns.values(), TablePoint::power);
    }

    private static Polyline[] lines(
            Collection<? extends List<? extends TablePoint>> columns, ToDoubleFunction<TablePoint> value) {
        return columns.stream()
                .map(column -> new Polyline(List.<TablePoint>copyOf(column), TablePoint::sourceIn, value))
                .toArray(Polyline[]::new);
    }

    @Override
    public double capacity(double sourceIn, double loadOut) {
        return interpolate(capacities, sourceIn, loadOut);
    }

    @Override
    public double input(double sourceIn, double sourceOut, double loadOut) {
        return interpolate(powers, sourceIn, loadOut) / capacity(sourceIn, loadOut);
    }

    private double interpolate(Polyline[] columns, double sourceIn, double loadOut) {
        int below = columnBelow(loadOut);
        double value = columns[below].at(sourceIn);
        if (below + 1 == outlets.length || loadOut <= outlets[below]) {
            return value;
        }
        double weight = (loadOut - outlets[below]) / (outlets[below + 1] - outlets[below]);
        return value + weight * (columns[below + 1].at(sourceIn) - value);
    }

    private int columnBelow(double loadOut) {
        int column = 0;
        while (column + 1 < outlets.length && outlets[column + 1] <= loadOut) {
            column++;
        }
        return column;
    }

    @Override
    public boolean covers(double sourceIn, double loadOut) {
        if (loadOut < outlets[0] - EDGE || loadOut > outlets[outlets.length - 1] + EDGE) {
            return false;
        }
        int below = columnBelow(loadOut + EDGE);
        return spans(below, sourceIn) && (loadOut <= outlets[below] + EDGE || spans(below + 1, sourceIn));
    }

    private boolean spans(int column, double sourceIn) {
        return sourceIn >= capacities[column].firstArgument() - EDGE
                && sourceIn <= capacities[column].lastArgument() + EDGE;
    }

    /** The envelope of all rows, as limits for a machine that stops outside its table. */
    Envelope envelope(Mode mode) {
        return new Envelope(
                Stream.of(capacities).mapToDouble(Polyline::firstArgument).min().orElseThrow() - Envelope.BAND,
                Stream.of(capacities).mapToDouble(Polyline::lastArgument).max().orElseThrow() + Envelope.BAND,
                outlets[mode == Mode.HEATING ? outlets.length - 1 : 0]);
    }
}
