package org.brinecast.studies.internal.run;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;

/** Turns cases of one {@link Job} into outcomes. Every kind of study does its runs through this. */
public interface CaseExecutor extends AutoCloseable {
    /**
     * Hands over one outcome for each case, in their order and on the calling thread. A case that fails is an outcome
     * like any other. No outcome depends on how the work was shared.
     */
    void run(Iterator<Case> cases, Consumer<Outcome> taker);

    /** Gives back what it holds, such as a cluster's cores. */
    @Override
    default void close() {}

    /** Runs the same cases as designs in a search: see {@link Verdict#inSearch}. Closing it closes nothing. */
    default CaseExecutor searching() {
        return (cases, taker) -> run(cases, outcome -> taker.accept(outcome.inSearch()));
    }

    default List<Outcome> run(List<Case> cases) {
        List<Outcome> outcomes = new ArrayList<>();
        run(cases.iterator(), outcomes::add);
        return outcomes;
    }
}
