package org.brinecast.dispatch.internal.solve;

import static org.brinecast.engine.Si.KILOWATT_HOUR;

import org.brinecast.dispatch.internal.problem.DispatchProblem;
import org.brinecast.dispatch.internal.problem.GroundMeter;
import org.brinecast.dispatch.internal.problem.HubSchedule;
import org.brinecast.dispatch.internal.problem.Totals;

/** Schedules a hub over one period, as one program. Thread-safe. */
public final class HubSolver {
    /** The file formats that other solvers read. */
    public enum Format {
        MPS,
        LP
    }

    /** The optimum if units could be partly on, and a meter's reading there, in J. */
    public record Relaxation(double objective, double reading) {}

    private HubSolver() {}

    /**
     * The best schedule that the effort finds.
     *
     * @throws InfeasibleException with the time, the carrier and the shortfall
     * @throws SolverException if the solver is missing, or finds nothing in time
     */
    public static Solution solve(DispatchProblem problem, StopCriteria effort) {
        long began = System.nanoTime();
        Formulation formulation = new Formulation(problem);
        LinearProgram.Answer answer = answer(formulation, problem, effort);
        if (formulation.aStoreGoesBothWays(answer.values())) {
            formulation = new Formulation(problem, Formulation.Variant.ONE_WAY_STORES);
            answer = answer(formulation, problem, effort.after((System.nanoTime() - began) / 1e9));
        }
        HubSchedule schedule = formulation.schedule(answer.values());
        return new Solution(
                schedule, Totals.of(problem, schedule), answer.objective(), answer.bound(), answer.stopped());
    }

    /** Much quicker than {@link #solve}, whose objective it bounds from below. */
    public static Relaxation relax(DispatchProblem problem, GroundMeter meter, double seconds) {
        Formulation formulation = new Formulation(problem, Formulation.Variant.RELAXED);
        LinearProgram.Answer answer = answer(formulation, problem, new StopCriteria(seconds, 0));
        return new Relaxation(answer.objective(), formulation.reading(meter).at(answer.values()) * KILOWATT_HOUR);
    }

    private static LinearProgram.Answer answer(Formulation formulation, DispatchProblem problem, StopCriteria effort) {
        return formulation.program().solve(effort).orElseThrow(() -> Shortfalls.explain(problem));
    }

    /** The program as a file for another solver. Its powers are in kW, and its names end in the step, from 0. */
    public static String export(DispatchProblem problem, Format format) {
        return new Formulation(problem, Formulation.Variant.ONE_WAY_STORES)
                .program()
                .text(format);
    }

    /** Loads the native solver now, so that its start is not counted against a time limit. */
    public static void prepare() {
        NativeSolver.load();
    }
}
