package org.brinecast.models.internal.series;

import static org.brinecast.engine.Si.DAY;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.brinecast.engine.Mode;
import org.brinecast.engine.Series;

/**
 * Turns the monthly loads of one plant into series, and places their peaks so that heating and cooling never cancel.
 *
 * <p>EED and GHEtool add each peak to the ground as it stands at the month's end, with the opposite load switched off.
 * One run through time comes close to that as follows. Peaks of one mode end together, at the month's end. In a month
 * with peaks of both modes, those of the mode with less energy end at least a week before the others begin. A load
 * pauses during the opposite peaks, and its base power makes up the month's energy:
 *
 * <pre>P_base = (E_month − P_peak t_peak) / (t_month − t_peak − t_pause)</pre>
 *
 * <p>Checked in {@code PeakCalendarTest}, and against both tools in {@code MonthlyLoadsTest}.
 */
public final class PeakCalendar {
    private static final int MONTHS = 12;

    /** In seconds. After a week, the ground keeps about 2 % of the response to a peak of 8 h. */
    private static final long RECOVERY = 7L * DAY;

    private final List<Placed> loads = new ArrayList<>();

    // The longest peaks in seconds, by month of the year.
    private final long[] longestHeating = new long[MONTHS];
    private final long[] longestCooling = new long[MONTHS];

    /** The sum of the mean powers of heating less those of cooling, by month of the year. */
    private final double[] balance = new double[MONTHS];

    /** Returns the load's series. Later loads may move its peaks, so add all of a plant's loads before it runs. */
    public synchronized Series add(MonthlyLoad load) {
        double years = Math.max(1, load.months().size() / (double) MONTHS);
        for (LoadMonth month : load.months()) {
            long[] ofMode = longest(load.modeIn(month));
            ofMode[month.ofYear()] = Math.max(ofMode[month.ofYear()], month.peakSeconds());
            balance[month.ofYear()] += load.mode().sign() * month.mean() / years;
        }
        loads.forEach(earlier -> earlier.series = series(earlier.load));
        Placed placed = new Placed(load, series(load));
        loads.add(placed);
        return placed;
    }

    private Series series(MonthlyLoad load) {
        NavigableMap<Long, Double> powers = new TreeMap<>();
        double[] baseEnergies = load.baseEnergies();
        for (int i = 0; i < baseEnergies.length; i++) {
            LoadMonth month = load.months().get(i);
            Mode own = load.modeIn(month);
            long pause = load.kind() == MonthlyLoad.Kind.OTHER ? 0 : longest(opposite(own), month);
            double base = baseEnergies[i] / (double) (month.end() - month.start() - month.peakSeconds() - pause);
            powers.put(month.start(), base);
            insert(powers, endOfPeaks(own, month), month.peakSeconds(), month.peak(), base);
            insert(powers, endOfPeaks(opposite(own), month), pause, 0, base);
        }
        return load.repetition()
                .apply(Changes.of(
                        powers.keySet().stream().mapToLong(Long::longValue).toArray(),
                        powers.values().stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray()));
    }

    private static void insert(NavigableMap<Long, Double> powers, long end, long seconds, double power, double base) {
        if (seconds > 0) {
            powers.put(end - seconds, power);
            powers.put(end, base);
        }
    }

    /** Always at a whole number of days before the month's end, so that steps which fit the peaks still do. */
    private long endOfPeaks(Mode mode, LoadMonth month) {
        Mode prevailing = balance[month.ofYear()] >= 0 ? Mode.HEATING : Mode.COOLING;
        long opposed = longest(opposite(mode), month);
        return mode == prevailing || opposed == 0
                ? month.end()
                : month.end() + Math.floorDiv(-opposed, DAY) * DAY - RECOVERY;
    }

    private long longest(Mode mode, LoadMonth month) {
        return longest(mode)[month.ofYear()];
    }

    private long[] longest(Mode mode) {
        return mode == Mode.HEATING ? longestHeating : longestCooling;
    }

    private static Mode opposite(Mode mode) {
        return mode == Mode.HEATING ? Mode.COOLING : Mode.HEATING;
    }

    private static final class Placed implements Series {
        private final MonthlyLoad load;
        private volatile Series series;

        Placed(MonthlyLoad load, Series series) {
            this.load = load;
            this.series = series;
        }

        @Override
        public double mean(long from, long to) {
            return series.mean(from, to);
        }

        @Override
        public void means(long origin, int step, double[] means, int first, int end) {
            series.means(origin, step, means, first, end);
        }
    }
}
