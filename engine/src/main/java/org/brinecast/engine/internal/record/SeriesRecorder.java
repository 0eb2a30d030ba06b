package org.brinecast.engine.internal.record;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.brinecast.engine.Step;
import org.brinecast.engine.internal.run.Period;
import org.brinecast.engine.internal.run.Recording;

/** Keeps chosen outputs as means over an interval of its own, whatever the steps are. */
final class SeriesRecorder {
    private final Period period;
    private final int interval;
    private final int rows;
    private final List<String> recorded;
    private final int[] sources;
    private final double[][] series;
    private int row;
    private long rowStart;

    SeriesRecorder(Period period, int interval, List<String> recorded, List<String> names) {
        this.period = period;
        this.interval = interval;
        this.recorded = names.stream().filter(recorded::contains).toList();
        rows = Math.toIntExact(rows(period, interval));
        sources = this.recorded.stream().mapToInt(names::indexOf).toArray();
        series = new double[sources.length][rows];
        rowStart = period.start();
    }

    static long rows(Period period, int interval) {
        return (period.end() - period.start() + interval - 1) / interval;
    }

    void add(Step step, double[] values) {
        long from = step.start();
        while (from < step.end()) {
            long rowEnd = Math.min(rowStart + interval, period.end());
            long to = Math.min(step.end(), rowEnd);
            if (from == rowStart) {
                begin(values);
            } else {
                blend(values, (double) (to - from) / (double) (to - rowStart));
            }
            if (to == rowEnd) {
                row++;
                rowStart = rowEnd;
            }
            from = to;
        }
    }

    private void begin(double[] values) {
        for (int i = 0; i < sources.length; i++) {
            series[i][row] = values[sources[i]];
        }
    }

    /** A running mean, which leaves a constant exactly as it is. */
    private void blend(double[] values, double weight) {
        for (int i = 0; i < sources.length; i++) {
            series[i][row] += weight * (values[sources[i]] - series[i][row]);
        }
    }

    Recording recording() {
        Map<String, double[]> byName = new LinkedHashMap<>();
        for (int i = 0; i < series.length; i++) {
            byName.put(recorded.get(i), series[i]);
        }
        return new Recording(period.start(), interval, rows, byName);
    }

    void takeOver(SeriesRecorder other) {
        row = other.row;
        rowStart = other.rowStart;
        Arrays.setAll(series, i -> other.series[i].clone());
    }
}
