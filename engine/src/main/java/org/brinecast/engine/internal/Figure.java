package org.brinecast.engine.internal;

import java.util.Set;

/**
 * A number that sums up whole reporting years, such as a bill.
 *
 * @param name {@code component.figure}
 * @param unit as shown, and not SI: {@code MWh}, {@code %}. The word {@code money} stands for the scenario's currency
 * @param reads the outputs that an indicator is made of
 */
public record Figure(String name, String unit, String description, Value value, Set<String> reads) {
    /** Reads a component's state after the last step. */
    @FunctionalInterface
    public interface Value {
        /** In the figure's unit, over the reporting years {@code first ≤ year < end}, from 0. NaN if it is undefined. */
        double over(int first, int end);
    }
}
