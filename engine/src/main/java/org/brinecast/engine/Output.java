package org.brinecast.engine;

/** A value that one component sets, and that any may read. */
public interface Output extends Input {
    /** The verdict takes a power named {@code unmet_X} as the demand beyond the same component's power {@code X}. */
    String UNMET = "unmet_";

    /**
     * The verdict takes a power named {@code held_back_heating} or {@code held_back_cooling} as what a heat pump or its
     * control gave up to protect the brine.
     */
    String HELD_BACK = "held_back_";

    void set(double value);

    /**
     * Declares that this trial output follows {@code input} linearly. The engine then solves the two together, and
     * {@link #get} gives the solved value in {@link Component#commit}. Without slopes, loops converge by iteration.
     */
    Slope slopeOn(Input input);

    /**
     * States, on trial, the range in which this output's slopes hold. A solved value outside it is not accepted, and
     * the equation is evaluated again. The range stands until it is stated anew.
     */
    void holdsWithin(double min, double max);

    /** Records this series unless the scenario lists its own. All series enter the yearly summary. */
    Output recorded();

    /** Enters this power, in W, in the energy ledger. */
    Output booked(Booking booking);
}
