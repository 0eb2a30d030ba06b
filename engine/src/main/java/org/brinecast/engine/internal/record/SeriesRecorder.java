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
    private static final int BLOCK_ROWS = 32;

    private final Period period;
    private final int interval;
    private final int rows;
    private final List<String> recorded;
    private final int[] sources;
    private final double[][] series;

    /**
     * The rows that have not reached the series yet, each with all outputs. Long arrays compete for the same lines of
     * the processor's caches, so writing one number to each would miss them every time.
     */
    private final double[] block;

    private final int width;

    private int written;
    private int waiting;
    private long rowStart;

    SeriesRecorder(Period period, int interval, List<String> recorded, List<String> names) {
        this.period = period;
        this.interval = interval;
        this.recorded = names.stream().filter(recorded::contains).toList();
        rows = Math.toIntExact(rows(period, interval));
        sources = this.recorded.stream().mapToInt(names::indexOf).toArray();
        series = new double[sources.length][rows];
        width = sources.length == 0 ? 0 : names.size();
        block = new double[BLOCK_ROWS * width];
        rowStart = period.start();
    }

    static long rows(Period period, int interval) {
        return (period.end() - period.start() + interval - 1) / interval;
    }

    void add(Step step, double[] values) {
        long from = step.start();
        while (sources.length > 0 && from < step.end()) {
            long rowEnd = Math.min(rowStart + interval, period.end());
            long to = Math.min(step.end(), rowEnd);
            if (from == rowStart) {
                System.arraycopy(values, 0, block, waiting * width, width);
            } else {
                blend(values, (double) (to - from) / (double) (to - rowStart));
            }
            if (to == rowEnd) {
                rowStart = rowEnd;
                if (++waiting == BLOCK_ROWS) {
                    write();
                    written += waiting;
                    waiting = 0;
                }
            }
            from = to;
        }
    }

    /** A running mean, which leaves a constant exactly as it is. */
    private void blend(double[] values, double weight) {
        int first = waiting * width;
        for (int source : sources) {
            block[first + source] += weight * (values[source] - block[first + source]);
        }
    }

    private void write() {
        for (int i = 0; i < sources.length; i++) {
            double[] target = series[i];
            int source = sources[i];
            for (int row = 0; row < waiting; row++) {
                target[written + row] = block[row * width + source];
            }
        }
    }

    Recording recording() {
        write();
        Map<String, double[]> byName = new LinkedHashMap<>();
        for (int i = 0; i < series.length; i++) {
            byName.put(recorded.get(i), series[i]);
        }
        return new Recording(period.start(), interval, rows, byName);
    }

    void takeOver(SeriesRecorder other) {
        written = other.written;
        waiting = other.waiting;
        rowStart = other.rowStart;
        System.arraycopy(other.block, 0, block, 0, block.length);
        Arrays.setAll(series, i -> other.series[i].clone());
    }
}
