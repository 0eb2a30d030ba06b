package org.brinecast.fmu.internal.instance;

/** Advances an initialised FMU of one kind. */
interface FmuStepper {
    /** Called right after the initialisation, with its inputs. */
    void begin(double time, double stopTime, double[] inputs);

    /** Afterwards the FMU's outputs are those at {@code time + length}. */
    void step(double time, double length, double[] inputs);

    /** What the stepper remembers between steps. It is saved and restored with the FMU's own state. */
    double[] memory();
}
