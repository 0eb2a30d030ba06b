package org.brinecast.results.internal.outputs;

import java.util.NoSuchElementException;
import org.brinecast.engine.internal.run.RunResult;
import org.brinecast.engine.internal.run.RunResult.Statistics;
import org.brinecast.engine.internal.run.RunResult.Year;

/** Looks up a run's variables by name. A name that the run lacks is a {@link NoSuchElementException}. */
public final class Outputs {
    private Outputs() {}

    public static OutputUnit unit(RunResult result, String series) {
        return result.variables().stream()
                .filter(variable -> variable.name().equals(series))
                .map(variable -> new OutputUnit(variable.unit()))
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException("The run has no variable " + series));
    }

    public static Statistics statistics(Year year, String series) {
        Statistics statistics = year.series().get(series);
        if (statistics == null) {
            throw new NoSuchElementException("Year " + year.year() + " has no variable " + series);
        }
        return statistics;
    }

    /** A power's energy over one year, in J. */
    public static double energy(Year year, String series) {
        return statistics(year, series).mean() * (double) (year.end() - year.start());
    }

    /** A power's energy over the whole run, in J. */
    public static double energy(RunResult result, String series) {
        return result.years().stream().mapToDouble(year -> energy(year, series)).sum();
    }
}
