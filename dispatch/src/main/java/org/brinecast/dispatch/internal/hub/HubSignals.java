package org.brinecast.dispatch.internal.hub;

import java.util.Arrays;
import org.brinecast.engine.Series;
import org.brinecast.engine.Signal;
import org.brinecast.engine.internal.run.Period;
import org.brinecast.models.internal.common.Season;
import org.jspecify.annotations.Nullable;

/** Gives a hub's signals their values. A plan is made ahead, so none may be a component's output. */
public final class HubSignals {
    private HubSignals() {}

    public static Series series(Signal signal) {
        if (signal instanceof Signal.Constant constant) {
            return Series.constant(constant.value());
        }
        if (signal instanceof Series series) {
            return series;
        }
        throw new IllegalArgumentException(signal + " is not known ahead");
    }

    /** 1 in the season, or always if there is none. */
    public static Series within(@Nullable Season season) {
        return season == null ? (from, to) -> 1 : season.share();
    }

    /** The mean over each step. */
    public static double[] sample(Signal signal, Period period) {
        Series series = series(signal);
        double[] values = new double[steps(period)];
        Arrays.setAll(values, step -> series.mean(time(period, step), time(period, step + 1)));
        return values;
    }

    /** As {@link #sample(Signal, Period)}, with a constant for a signal that was left out. */
    public static double[] sample(@Nullable Signal signal, double otherwise, Period period) {
        return sample(signal == null ? new Signal.Constant(otherwise) : signal, period);
    }

    public static int steps(Period period) {
        return Math.toIntExact(period.steps());
    }

    /** When a step starts. */
    public static long time(Period period, int step) {
        return period.start() + (long) step * period.stepSeconds();
    }
}
