package org.brinecast.engine;

import java.util.List;

/**
 * A {@link Component} that says what becomes of it when a search strides over years.
 *
 * <p>While a plant's inputs repeat, {@code size} and {@code optimize} simulate only some of its years to estimate a design.
 * The clock then jumps from the end of one year of the run to the start of a later one. All state stays as it is, but for
 * the arrays that are named here. A user's component that does not implement this has every year simulated.
 */
public interface Strideable {
    /** States that follow {@code dxₖ/dt = λₖ (u − xₖ)} for some input u, with the rates λₖ in 1/s and above 0. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Lagging(double[] states, double[] rates) {}

    /** False if it remembers earlier years in another way, or acts differently in some of them. */
    default boolean allowsStrides() {
        return true;
    }

    /** The states that are advanced over the years left out. Asked after {@link Component#start}. */
    default List<Lagging> laggingStates() {
        return List.of();
    }

    /** States that hold a sum for each reporting year. Those of the years left out are interpolated as rates. */
    default List<double[]> yearlySums() {
        return List.of();
    }

    /** As {@link #yearlySums}, for values that do not grow with the length of a year, such as a peak. */
    default List<double[]> yearlyExtremes() {
        return List.of();
    }
}
