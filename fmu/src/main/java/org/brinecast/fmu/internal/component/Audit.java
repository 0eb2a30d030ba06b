package org.brinecast.fmu.internal.component;

import org.brinecast.fmu.internal.instance.Instance;

/**
 * Chooses the steps in which an FMU that repeats steps is put to the tests of {@link RestoreCheck} and {@link StepLengthCheck}.
 * Those cost up to a few hundred calls, so they are rare: at steps 1, 2, 4, 8 and so on, then at a fixed interval, when a
 * side's flow or heat sets a new record, and before the plant's solver can give up and blame a circuit.
 */
final class Audit {
    /** A prime, so that the tests pass through all hours of the day. */
    private static final int LONGEST_INTERVAL = 1009;

    /** A step that needs this many trials has stalled. */
    private static final int MANY_TRIALS = 20;

    /** The first trial's inputs are a guess, and the next few come close to the solution. */
    private static final int TESTED_TRIALS = 4;

    /** A record counts if it beats the last by this factor. */
    private static final double RECORD = 2;

    // The state: the steps so far, and the number of the next one to be tested.
    private static final int STEPS = 0;
    private static final int NEXT = 1;

    private final FluidSide[] sides;
    private final RestoreCheck repetition;
    private final StepLengthCheck resolution;
    private final double[] state;

    // Each side's records: its capacity rate in W/K, and its heat in W.
    private final double[] recordRates;
    private final double[] recordHeats;

    private int trials;
    private boolean due;

    Audit(Ports ports, FluidSide[] sides, RestoreCheck repetition, StepLengthCheck resolution) {
        this.sides = sides;
        this.repetition = repetition;
        this.resolution = resolution;
        state = ports.wiring.state(NEXT + 1);
        recordRates = ports.wiring.state(sides.length);
        recordHeats = ports.wiring.state(sides.length);
    }

    void beginStep() {
        trials = 0;
        due = state[STEPS] >= state[NEXT];
    }

    /** Returns whether it tested the FMU, whose earlier trials and slopes then no longer hold. */
    boolean beforeTrial(Instance fmu, double until, double[] inputs) {
        boolean stalled = ++trials == MANY_TRIALS;
        for (int i = 0; i < sides.length; i++) {
            due |= sides[i].side.capacityRate() > RECORD * recordRates[i];
        }
        if (!stalled && !(due && trials <= TESTED_TRIALS)) {
            return false;
        }
        if (stalled || trials == 1) {
            repetition.test(fmu, until, inputs);
        }
        resolution.requireNoOvershoot(fmu, until, inputs, stalled);
        if (due) {
            resolution.refine(fmu, until, inputs, recordHeats);
        }
        return true;
    }

    /** Call it for each step that has been repeated, once it is taken with the solved inputs. It leaves it so. */
    void beforeCommit(Instance fmu, double until, double[] inputs) {
        state[STEPS]++;
        if (due) {
            repetition.test(fmu, until, inputs);
            state[NEXT] = state[STEPS] + Math.min(state[STEPS] - 1, LONGEST_INTERVAL - 1);
        }
        for (int i = 0; i < sides.length; i++) {
            double heat = Math.abs(sides[i].side.heat().get());
            if (due) {
                recordRates[i] = Math.max(recordRates[i], sides[i].side.capacityRate());
                recordHeats[i] = Math.max(recordHeats[i], heat);
            } else if (heat > RECORD * recordHeats[i]) {
                recordHeats[i] = heat;
                state[NEXT] = state[STEPS];
            }
        }
    }
}
