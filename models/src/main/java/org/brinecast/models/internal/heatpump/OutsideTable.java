package org.brinecast.models.internal.heatpump;

/** What a machine does at temperatures that its table does not reach. */
public enum OutsideTable {
    EXTRAPOLATE,
    HOLD,
    STOP
}
