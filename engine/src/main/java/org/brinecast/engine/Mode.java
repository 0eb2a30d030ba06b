package org.brinecast.engine;

/** Whether something warms or cools the fluid that it serves. */
public enum Mode {
    HEATING(1),
    COOLING(-1);

    private final double sign;

    Mode(double sign) {
        this.sign = sign;
    }

    /** The sign of the heat that the served fluid receives. */
    public double sign() {
        return sign;
    }
}
