package org.brinecast.models.internal.heatpump;

/** The full-load performance of one unit in one mode. Temperatures in K. */
interface Performance {
    /** The useful power in W: heat in heating, cold in cooling. */
    double capacity(double sourceIn, double loadOut);

    /** Electricity over useful power, which is the reciprocal of the COP. */
    double input(double sourceIn, double sourceOut, double loadOut);
}
