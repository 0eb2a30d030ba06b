package org.brinecast.engine;

/**
 * A part of a plant: a store, a machine, a load or a controller.
 *
 * <p>A component declares its signals, sides and state on the {@link Wiring} that its constructor is given. The engine
 * then calls {@link #start} once, and takes each step in four phases:
 *
 * <ol>
 *   <li>{@link #prepare}: all that does not depend on this step's flows.
 *   <li>{@link #decide}: discrete choices, made once, from the committed state and what is known ahead.
 *   <li>Solve: the equations given to {@link Wiring#onTrial} are evaluated until the loops agree.
 *   <li>{@link #commit}: the step is accepted.
 * </ol>
 *
 * <p>Only {@code commit} and {@link #measure} may change state. A step that does not converge is prepared and decided again at half its
 * length, so the first three phases must leave no trace. No phase allocates or looks anything up by name.
 *
 * <p>A plain field may hold what is worked out anew in each step, or a cache that changes no result. All else that a
 * component remembers belongs in {@link Wiring#state}. {@code PlantDesign.checkComponents} tests these rules.
 */
public interface Component {
    /** Called once the whole plant is wired without fault: the place for costly set-up, and for reading media. */
    default void start() {}

    /**
     * Called before each step, with what is left of the plant's step. The answer, in seconds, is the longest step that this
     * component accepts, judged by its state and the last step's values. The rest follows in further steps.
     */
    default int longestStep(Step rest) {
        return rest.seconds();
    }

    /** Called after the components whose {@linkplain Wiring#ahead ahead} signals this one reads have decided. */
    default void prepare(Step step) {}

    default void decide(Step step) {}

    /**
     * Called after the solve, to end a step at an event such as a thermostat's crossing. If the answer is below the step's
     * length, the step is dropped and taken again at that length, at least 1 s. The rest of it follows as a step of its own.
     */
    default int secondsToEvent(Step step) {
        return step.seconds();
    }

    /** Advances the state and sets the results. Sides and trial signals now hold their solved values. */
    default void commit(Step step) {}

    /** As {@link #commit}, but after all components have committed, so that their results are those of this step. */
    default void measure(Step step) {}

    /** Frees what {@link #start} took. Called once after that, even if it or the run failed. */
    default void close() {}
}
