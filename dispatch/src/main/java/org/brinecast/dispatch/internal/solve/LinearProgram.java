package org.brinecast.dispatch.internal.solve;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverResponseStatus;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.Arrays;
import java.util.Optional;

/** A mixed-integer linear program to minimise. With {@link NativeSolver}, all that knows OR-Tools. */
final class LinearProgram {
    static final double UNLIMITED = Double.POSITIVE_INFINITY;

    /** A day's program is small and its relaxation tight, so most of SCIP's default preparation does not pay. */
    private static final String SCIP_SETTINGS = """
            presolving/maxrestarts = 0
            separating/maxroundsroot = 5
            separating/maxrounds = 0
            propagating/probing/maxprerounds = 0
            misc/usesymmetry = 0
            """;

    /** What the solver found, and the bound that it proved. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Answer(double[] values, double objective, double bound, boolean stopped) {}

    private final MPModelProto.Builder model = MPModelProto.newBuilder().setName("hub");
    private final boolean relaxed;
    private boolean hasIntegers;

    /** If relaxed, whole numbers may take fractions. */
    LinearProgram(boolean relaxed) {
        this.relaxed = relaxed;
    }

    Sum variable(String name, double min, double max) {
        return add(name, min, max, false);
    }

    Sum count(String name, int max) {
        hasIntegers |= !relaxed;
        return add(name, 0, max, !relaxed);
    }

    private Sum add(String name, double min, double max, boolean whole) {
        model.addVariable(MPVariableProto.newBuilder()
                .setName(name)
                .setLowerBound(min)
                .setUpperBound(max)
                .setIsInteger(whole));
        return Sum.of(model.getVariableCount() - 1);
    }

    void require(String name, double min, Sum sum, double max) {
        MPConstraintProto.Builder row =
                MPConstraintProto.newBuilder().setName(name).setLowerBound(min).setUpperBound(max);
        sum.terms().forEach((variable, factor) -> row.addVarIndex(variable).addCoefficient(factor));
        model.addConstraint(row);
    }

    void atMost(String name, Sum sum, double max) {
        require(name, -UNLIMITED, sum, max);
    }

    void equal(String name, Sum sum, double value) {
        require(name, value, sum, value);
    }

    /** The most that a sum can be by its variables' bounds alone, or for a direction of −1 the least. */
    double extreme(Sum sum, int direction) {
        return sum.terms().entrySet().stream()
                .filter(term -> term.getValue() != 0)
                .mapToDouble(term -> {
                    MPVariableProto variable = model.getVariable(term.getKey());
                    return term.getValue()
                            * (term.getValue() * direction > 0 ? variable.getUpperBound() : variable.getLowerBound());
                })
                .sum();
    }

    void minimise(Sum objective) {
        objective
                .terms()
                .forEach((variable, factor) -> model.setVariable(
                        variable, model.getVariable(variable).toBuilder().setObjectiveCoefficient(factor)));
    }

    /** Empty if the program has no solution. */
    Optional<Answer> solve(StopCriteria effort) {
        NativeSolver.load();
        MPModelRequest.Builder request = MPModelRequest.newBuilder()
                .setModel(model)
                .setSolverTimeLimitSeconds(Math.max(effort.seconds(), 1e-3))
                .setSolverType(MPModelRequest.SolverType.GLOP_LINEAR_PROGRAMMING);
        if (hasIntegers) {
            request.setSolverType(MPModelRequest.SolverType.SCIP_MIXED_INTEGER_PROGRAMMING)
                    .setSolverSpecificParameters(SCIP_SETTINGS + "limits/gap = " + effort.gap() + "\nlimits/absgap = "
                            + effort.absoluteGap() + "\nlimits/nodes = " + effort.nodes() + "\n");
        }
        long began = System.nanoTime();
        MPSolutionResponse response = MPSolver.solveWithProto(request.build());
        boolean late = (System.nanoTime() - began) / 1e9 >= 0.9 * effort.seconds();
        MPSolverResponseStatus status = response.getStatus();
        if (status == MPSolverResponseStatus.MPSOLVER_INFEASIBLE) {
            return Optional.empty();
        }
        boolean finished = status == MPSolverResponseStatus.MPSOLVER_OPTIMAL;
        // A simplex that was cut short proves no bound.
        if (finished || (hasIntegers && status == MPSolverResponseStatus.MPSOLVER_FEASIBLE)) {
            return Optional.of(answer(response, !finished && (late || effort.nodes() == StopCriteria.ANY_NODES)));
        }
        throw late || effort.nodes() != StopCriteria.ANY_NODES
                ? new OutOfTimeException()
                : new SolverException("the solver gave up (" + status + " " + response.getStatusStr()
                        + "); look for powers or prices that are far out of scale");
    }

    private Answer answer(MPSolutionResponse response, boolean stopped) {
        double[] values = new double[model.getVariableCount()];
        Arrays.setAll(values, response::getVariableValue);
        double objective = response.getObjectiveValue();
        return new Answer(
                values,
                objective,
                hasIntegers ? Math.min(objective, response.getBestObjectiveBound()) : objective,
                stopped);
    }

    String text(HubSolver.Format format) {
        NativeSolver.load();
        MPSolver solver = MPSolver.createSolver("SCIP");
        try {
            String fault = solver.loadModelFromProtoKeepNames(model.build());
            if (!fault.isEmpty()) {
                throw new SolverException("the model cannot be exported: " + fault);
            }
            return format == HubSolver.Format.LP
                    ? solver.exportModelAsLpFormat(false)
                    : solver.exportModelAsMpsFormat(false, false);
        } finally {
            solver.delete();
        }
    }
}
