package org.brinecast.engine;

/** A number that sums up whole reporting years, such as a bill. Declared by {@link Wiring#figure}. */
@FunctionalInterface
public interface Figure {
    /**
     * The value in the figure's unit over the {@link ReportingYears} {@code first ≤ year < end}, or NaN if it is undefined.
     * Called after the last step, any number of times, so it reads the component's state and changes nothing.
     */
    double over(int first, int end);
}
