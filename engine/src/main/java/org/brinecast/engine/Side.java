package org.brinecast.engine;

/**
 * A passage of one circuit's fluid through a component, such as an evaporator.
 *
 * <p>On trial the component states the {@link #heat} that it gives to the fluid, with slopes on the inlet temperatures
 * where the heat follows them. The engine solves {@code T_out = T_in + Q / (ṁ c)} round all circuits at once. Since each
 * side then holds exactly the heat that the others gave, energy closes whatever the tolerance of the iteration,
 * provided that {@link Component#commit} books the solved heat.
 */
public interface Side {
    /** The mass flow in kg/s, never negative. */
    Input flow();

    /** The flow times the medium's specific heat, in W/K. */
    double capacityRate();

    /** The step's mean temperature at the inlet, in K. On trial it is the latest estimate. */
    Input inlet();

    /** As {@link #inlet}, at the outlet. */
    Input outlet();

    /** The heat given to the fluid, in W. It and its slopes must be 0 while there is no flow. */
    Output heat();

    /** The fluid of the circuit. Known from {@link Component#start} on. */
    Medium medium();

    /** Declares the fluid that this side is filled with, and with it the whole circuit. */
    Side holds(Medium medium);

    /**
     * Declares that this side is a store's. The store sets the output, at first and on trial, to the temperature in K
     * that its outlet has without flow.
     */
    Output restingTemperature();

    /**
     * Declares that this side asks its pump for flow. The component sets the output to the heat in W that it means to
     * pass, of either sign, and the pump chooses the flow for its temperature difference.
     */
    Output askedHeat();

    /** As {@link #askedHeat}, for a side that knows its flow, in kg/s. */
    Output askedFlow();

    /** Declares that this side moves the circuit's fluid. A circuit has exactly one such side. */
    Drive drive();

    /** Closes a circuit of two with the side that the parameter {@code key} names. */
    void loopWith(String key, String otherSide);

    /** Declares that this side's machine may cycle within a step. */
    default Cycles cycles() {
        throw new UnsupportedOperationException();
    }

    /** Declares how this side's store answers the machines that cycle on its circuit. */
    default void answersCycles(Cycles.Store store) {
        throw new UnsupportedOperationException();
    }

    /** Declares that this side's pump follows the machines that cycle on its circuit. */
    default void followsCycles(Cycles.Pump pump) {
        throw new UnsupportedOperationException();
    }

    /**
     * Declares that a result is a temperature of this side's fluid, so that its extremes and limits count what it is while
     * machines that cycle run. The share is 0 at the inlet, and 1 at the outlet.
     */
    default void swings(Output temperature, double outletShare) {
        throw new UnsupportedOperationException();
    }
}
