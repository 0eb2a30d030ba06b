package org.brinecast.models.internal.common;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.brinecast.engine.parameter.ParameterException;
import org.brinecast.engine.parameter.Rows;

/** Straight lines between points, level beyond the first and the last. */
public final class Polyline {
    private final double[] x;
    private final double[] y;
    private final double[] gradient;

    /** The rows may come in any order, but {@code argument} must differ among them. */
    public <R> Polyline(List<R> rows, ToDoubleFunction<R> argument, ToDoubleFunction<R> value) {
        List<R> sorted =
                rows.stream().sorted(Comparator.comparingDouble(argument)).toList();
        x = sorted.stream().mapToDouble(argument).toArray();
        y = sorted.stream().mapToDouble(value).toArray();
        gradient = new double[x.length];
        for (int i = 0; i < x.length - 1; i++) {
            gradient[i] = (y[i + 1] - y[i]) / (x[i + 1] - x[i]);
        }
    }

    /** Refuses the table under {@code key} if it is empty, or two rows are the same in {@code identity}. */
    public static <R extends Record> void requireDistinct(
            String key, Rows<R> table, String what, Function<R, ?> identity) {
        if (table.rows().isEmpty()) {
            throw new ParameterException(key, "has no rows; give at least one");
        }
        Map<Object, Integer> seen = new HashMap<>();
        for (int i = 0; i < table.rows().size(); i++) {
            Integer earlier = seen.put(identity.apply(table.rows().get(i)), i);
            if (earlier != null) {
                throw new ParameterException(
                        key,
                        "two rows have the same %s (%s and %s); keep one"
                                .formatted(
                                        what,
                                        table.origins().get(earlier),
                                        table.origins().get(i)));
            }
        }
    }

    public double at(double argument) {
        if (argument <= x[0]) {
            return y[0];
        }
        if (x.length == 2) {
            return argument < x[1] ? y[0] + gradient[0] * (argument - x[0]) : y[1];
        }
        int low = 0;
        int high = x.length;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (argument < x[middle]) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return y[low] + gradient[low] * (argument - x[low]);
    }

    /** Of the first line; 0 for a single point. */
    public double firstGradient() {
        return gradient[0];
    }

    /** Of the last line; 0 for a single point. */
    public double lastGradient() {
        return gradient[Math.max(0, x.length - 2)];
    }

    public double firstArgument() {
        return x[0];
    }

    public double lastArgument() {
        return x[x.length - 1];
    }
}
