package org.brinecast.fmu.internal.component;

import org.brinecast.fmu.internal.description.InterfaceType;

/** Says which keys help an FMU that gives wrong results, leaving out those that it does not support. */
final class Remedies {
    private final ChosenFmu source;

    Remedies(ChosenFmu source) {
        this.source = source;
    }

    String forDivergence() {
        if (source.kind == InterfaceType.MODEL_EXCHANGE) {
            return "Check its 'parameters', 'inputs' and 'units', or set a shorter 'step' or a tighter 'tolerance'";
        }
        return "A solver with a fixed step, such as OpenModelica's default explicit Euler, does that when the step is"
                + " too long. Set a shorter 'step' on the FMU, such as 'step: 1 min', "
                + (offersEquations()
                        ? "or 'kind: model-exchange', which brinecast integrates with error control"
                        : "or export it again, with a variable-step solver such as CVODE or for 'kind: model-exchange'");
    }

    /** Worded to follow "the FMU". */
    String cannotRestore(String evidence) {
        return "claims that it can restore its state, but cannot: " + evidence
                + ". Set 'coupling: explicit' on the FMU,"
                + " so that it takes each step once, and keep its 'step' and 'period.step' short";
    }

    /** As {@link #cannotRestore}, for a state that was written out. */
    String cannotReadBack(String evidence) {
        return "claims that it can write its state out and restore it, but cannot: " + evidence
                + ". Snapshots need that, so leave out 'changes', and feed what changes as a series under 'inputs'";
    }

    String forCoupling(boolean iterated) {
        if (iterated) {
            return "Set a 'step' on the FMU that is no longer than 'period.step' and a smaller 'solver.tolerance', and"
                    + " check that it reports no heat while there is no flow";
        }
        return "It is coupled explicitly. Shorten 'period.step', and the FMU's 'step' if that is longer; or "
                + (source.capabilities.savesState()
                        ? "set 'coupling: iterated'"
                        : "export it again with the ability to save its state, which 'coupling: iterated' needs");
    }

    private boolean offersEquations() {
        return source.archive.description().kinds().containsKey(InterfaceType.MODEL_EXCHANGE);
    }
}
