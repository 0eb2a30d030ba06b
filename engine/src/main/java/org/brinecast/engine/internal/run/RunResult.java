package org.brinecast.engine.internal.run;

import java.util.List;
import java.util.Map;
import org.brinecast.engine.Plane;
import org.brinecast.engine.internal.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * All that a run found, in SI units and the times of {@link Period}. Maps keep the order of {@code variables}.
 *
 * @param variables every output of the plant, recorded or not
 * @param alerts the conditions that held at some time
 * @param planes by {@code component.plane}
 */
public record RunResult(
        Period period,
        List<Variable> variables,
        Recording recording,
        List<Year> years,
        Verdict verdict,
        List<Occurrence> alerts,
        EnergyBalance energy,
        Effort effort,
        Map<String, Plane> planes,
        Figures figures) {

    /** A calendar year from the period's start, counted from 1, with every variable. The last may be a part. */
    public record Year(int year, long start, long end, Map<String, Statistics> series) {}

    /** The extremes over all steps, and while units that cycle within them run; and the mean over time. */
    public record Statistics(double min, double mean, double max) {}

    /** When a bound was first broken, in which year of the run, and for how long in all. */
    public record Breach(long first, int year, long seconds) {
        /** A breach so far, if any, with a later span in which the bound is broken too. */
        public static Breach extended(@Nullable Breach soFar, long start, long end, int year) {
            return soFar == null
                    ? new Breach(start, year, end - start)
                    : new Breach(soFar.first, soFar.year, soFar.seconds + end - start);
        }
    }

    /** A condition, worded to follow its subject: "heat_pump" "ran outside its table". */
    public record Occurrence(String subject, String condition, long first, long seconds) {}

    /**
     * The ledger over the whole run, in J.
     *
     * @param entries what crossed the plant's boundary, by variable, positive inwards
     * @param stored the rise of the energy held in all stores
     * @param delivered useful heat and cold
     * @param error the energy unaccounted for, as a fraction of what was delivered
     */
    public record EnergyBalance(Map<String, Double> entries, double stored, double delivered, double error) {}

    /** How hard the solver worked: accepted steps, trials, and steps that were retried in halves. */
    public record Effort(long steps, long trials, long halvings) {}
}
