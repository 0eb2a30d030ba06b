package org.brinecast.models.internal.borehole;

import static org.brinecast.engine.Si.ZERO_CELSIUS;

/** Ice, and the water that it forms from, at 0 °C. */
final class Ice {
    /** In K. */
    static final double MELTING_POINT = ZERO_CELSIUS;

    /** In J/kg. */
    static final double LATENT_HEAT = 333.5e3;

    /** In J/(kg K). */
    static final double SPECIFIC_HEAT = 2100;

    /** In kg/m³. */
    static final double DENSITY = 917;

    /** In W/(m K). */
    static final double CONDUCTIVITY = 2.2;

    private Ice() {}
}
