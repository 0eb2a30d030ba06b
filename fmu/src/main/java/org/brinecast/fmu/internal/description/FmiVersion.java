package org.brinecast.fmu.internal.description;

/** A major version of the Functional Mock-up Interface. */
public enum FmiVersion {
    FMI_2(2),
    FMI_3(3);

    private final int number;

    FmiVersion(int number) {
        this.number = number;
    }

    public int number() {
        return number;
    }
}
