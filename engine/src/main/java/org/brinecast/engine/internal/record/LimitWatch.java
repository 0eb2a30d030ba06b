package org.brinecast.engine.internal.record;

import org.brinecast.engine.Step;
import org.brinecast.engine.internal.plant.Observed;
import org.brinecast.engine.internal.run.RunResult.Breach;
import org.brinecast.engine.internal.verdict.Limit;
import org.jspecify.annotations.Nullable;

/** Checks one bound in every step. */
final class LimitWatch {
    final Limit limit;

    private final double sign;
    private final double signedBound;
    private final int mean;
    private final int running;
    private long first;
    private long seconds;

    LimitWatch(Limit limit, Observed observed) {
        this.limit = limit;
        sign = limit.upper() ? 1 : -1;
        signedBound = sign * limit.bound();
        mean = observed.summarised().indexOf(limit.series());
        running = observed.running().getOrDefault(limit.series(), mean);
    }

    void check(Step step, double[] values) {
        if (sign * values[mean] > signedBound || sign * values[running] > signedBound) {
            first = seconds == 0 ? step.start() : first;
            seconds += step.seconds();
        }
    }

    @Nullable
    Breach breach(YearlyStatistics years) {
        return seconds == 0 ? null : new Breach(first, years.yearOf(first), seconds);
    }

    void takeOver(LimitWatch other) {
        first = other.first;
        seconds = other.seconds;
    }
}
