package org.brinecast.engine.internal;

import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.brinecast.engine.Alert;
import org.brinecast.engine.Input;
import org.brinecast.engine.Output;
import org.brinecast.engine.Series;
import org.brinecast.engine.Side;
import org.brinecast.engine.Signal;
import org.brinecast.engine.Wiring;

/** What the engine offers its own components beyond the released {@link Wiring}: look-ahead, and yearly figures. */
public interface InnerWiring extends Wiring {
    /** Every wiring that the engine hands out is one. */
    static InnerWiring of(Wiring wiring) {
        return (InnerWiring) wiring;
    }

    /** An output that follows a series, so that other components may {@link #foresee} it. */
    Output known(String name, String unit, String description, Series series);

    /** As {@link #input}, for a signal that is needed at other times than the present. Ask it only once the plant runs. */
    Series foresee(String key, String unit, Signal signal);

    /** The start of each reporting year, and then the period's end. The first and last year may be parts. */
    long[] reportingYears();

    /** Declares a {@link Figure} for the results. */
    default void figure(String name, String unit, String description, Figure.Value value) {
        figure(name, unit, description, value, Set.of());
    }

    /** As {@link #figure(String, String, String, Figure.Value)}, for one that is made of these outputs. */
    void figure(String name, String unit, String description, Figure.Value value, Set<String> reads);

    /** Declares that this side's machine may cycle within a step. */
    Cycles cycles(Side side);

    /** Declares how this side's store answers machines that cycle. */
    void answersCycles(Side side, Cycles.Store store);

    /** Declares that this side's pump follows machines that cycle. */
    void followsCycles(Side side, Cycles.Pump pump);

    /**
     * Declares that a result is a temperature of a side's fluid, so that its extremes and limits count what it is while
     * machines that cycle run. The share is 0 at the inlet, and 1 at the outlet.
     */
    void swings(Output temperature, Side side, double outletShare);

    /** Binds a result as it is while machines that cycle run. Read it in {@code measure}. */
    Input whileRunning(String key, String unit, String output);

    /** The component's name in its plant. */
    String name();

    /** By how much a step's last trial may move a temperature, in K. Known from the start on. */
    double tolerance();

    /** As {@link #alert(String)}, for a condition that is worded after the run. An empty wording withdraws it. */
    Alert alert(Supplier<String> condition);

    /** Adds work for after {@code start}, when the inputs have their first values and no step has been decided yet. */
    void beforeFirstStep(Runnable initialiser);

    /** Declares the component's {@link Size}. */
    void size(double value, String unit);

    /** Declares a sentence that every reader of the results must see. */
    void note(String sentence);

    /**
     * Defers a part of the constructor until all components are there. It may declare inputs, state and figures, but no
     * outputs, and may throw a {@link org.brinecast.engine.parameter.ParameterException}.
     */
    void whenAllDeclared(Consumer<Catalogue> rest);

    /**
     * Adds work for when all inputs are declared too. It may declare nothing, but may add a {@link #note}, or throw a {@link
     * org.brinecast.engine.parameter.ParameterException}.
     */
    void whenAllRead(Consumer<Catalogue> check);
}
