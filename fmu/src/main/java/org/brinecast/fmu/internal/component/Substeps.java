package org.brinecast.fmu.internal.component;

import java.util.Arrays;
import org.brinecast.fmu.internal.calls.FmuFailure;
import org.brinecast.fmu.internal.instance.Instance;

/**
 * Takes an FMU through the plant's steps in steps of its own, and back again for another trial. Values are in SI units.
 *
 * <p>An FMU with its own step takes all of those that end within the plant's step, each with the mean of the inputs over
 * its length. The value at the end of an FMU's step stands for that step, and holds until the next one ends.
 */
final class Substeps {
    /** A discarded step is cut in halves until it has this many pieces. */
    private static final int MOST_PIECES = 1024;

    // The state: the seconds since the period's start that have been taken in, the FMU's own steps so far, the
    // longest call in s, the integrals of the inputs since the last of those steps, and the outputs at its end.
    private static final int REACHED = 0;
    private static final int TAKEN = 1;
    private static final int LONGEST_CALL = 2;
    private static final int INTEGRALS = 3;

    /** The outputs' means over the last {@link #advance}. */
    final double[] means;

    /** The outputs after the latest call of the FMU. */
    final double[] ends;

    /** The heat in J that the FMU gave at each side in the last {@link #advance}, by its own values. */
    final double[] heats;

    private final FluidSide[] sides;
    private final UnitConversion[] inputScales;
    private final Variables.Port[] outputPorts;
    private final double[] state;
    private final double[] trial;
    private final int latest;
    private final double[] stepInputs;
    private final double[] ownInputs;
    private final double[] ownOutputs;
    private final double startTime;
    private final boolean rewinds;
    private final boolean divides;
    private final Remedies remedies;

    private double ownStep;
    private double duration;
    private double longestCall;
    private double ownTime;
    private int pieces = 1;
    private int testedCuts = 1;
    private boolean marked;
    private boolean moved;
    private boolean stepped;

    /**
     * Lays out the state.
     *
     * @param rewinds whether the FMU's state may be saved and restored
     * @param divides whether it takes steps of any length
     */
    Substeps(Ports ports, FluidSide[] sides, double startTime, boolean rewinds, boolean divides, Remedies remedies) {
        this.remedies = remedies;
        this.sides = sides;
        this.startTime = startTime;
        this.rewinds = rewinds;
        this.divides = divides;
        ownTime = startTime;
        inputScales = ports.inputs.stream().map(Variables.Port::scale).toArray(UnitConversion[]::new);
        outputPorts = ports.outputs.toArray(Variables.Port[]::new);
        latest = INTEGRALS + inputScales.length;
        state = ports.wiring.state(latest + outputPorts.length);
        trial = new double[state.length];
        stepInputs = new double[inputScales.length];
        ownInputs = new double[inputScales.length];
        ends = new double[outputPorts.length];
        ownOutputs = new double[outputPorts.length];
        means = new double[outputPorts.length];
        heats = new double[sides.length];
    }

    /** The FMU's own step is in s, or 0 if it follows the plant's. The duration is the period's. */
    void initialise(Instance fmu, double step, double duration, double[] inputs) {
        ownStep = step;
        this.duration = duration;
        longestCall = duration;
        state[LONGEST_CALL] = duration;
        convert(inputs);
        fmu.initialise(startTime, startTime + duration, ownInputs, ownOutputs);
        readOutputs();
        System.arraycopy(ends, 0, state, latest, ends.length);
        hold();
    }

    /** The FMU's time at the start of its latest step. */
    double ownTime() {
        return ownTime;
    }

    /** The committed seconds since the period's start. */
    double reached() {
        return state[REACHED];
    }

    /** Whether a step of the FMU ended in the last {@link #advance}. */
    boolean stepped() {
        return stepped;
    }

    /** An output at the end of the FMU's last committed step. */
    double latest(int output) {
        return state[latest + output];
    }

    /** Into how many pieces the present step has been cut because the FMU discarded it. */
    int pieces() {
        return pieces;
    }

    /** Where the next step ends that is at least this long and holds one of the FMU's own, within the period. */
    double endOfNextStep(int seconds) {
        return Math.min(duration, state[REACHED] + Math.max(seconds, Math.ceil(ownStep)));
    }

    /** The length of the calls that take an FMU without a step of its own to {@code until}, in s. */
    double callLength(double until) {
        return (until - state[REACHED]) / cuts(until);
    }

    /** Sets the longest call of the present step and of all later ones, in s. */
    void limitCalls(double longest) {
        longestCall = longest;
    }

    private int cuts(double until) {
        return ownStep > 0 ? 1 : Math.max(1, (int) Math.ceil((until - state[REACHED]) / longestCall - 1e-9));
    }

    /** As {@link #advance}, with each call cut into several. It is only a test, and must not be committed. */
    void advanceInCuts(Instance fmu, double until, double[] inputs, int cuts) {
        testedCuts = cuts;
        try {
            advance(fmu, until, inputs);
        } finally {
            testedCuts = 1;
        }
    }

    /** Sets the means to the committed outputs. */
    void hold() {
        System.arraycopy(state, latest, means, 0, means.length);
    }

    /** Goes from the committed state to {@code until}, in seconds since the period's start. */
    void advance(Instance fmu, double until, double[] inputs) {
        while (true) {
            startOver(fmu);
            try {
                cover(fmu, until, inputs);
                return;
            } catch (FmuFailure failure) {
                if (!failure.isDiscarded()) {
                    throw failure;
                }
                if (!rewinds || !divides || pieces == MOST_PIECES) {
                    throw new FmuFailure("could not take its step"
                            + (pieces > 1 ? ", even in " + pieces + " pieces" : ", and may need a shorter 'step'")
                            + ": it " + failure.reason());
                }
                pieces *= 2;
            }
        }
    }

    private void startOver(Instance fmu) {
        try {
            if (rewinds && !marked) {
                fmu.mark();
                marked = true;
            } else if (moved) {
                fmu.rewind();
            }
        } catch (FmuFailure failure) {
            throw new FmuFailure(remedies.cannotRestore("it " + failure.reason()));
        }
        moved = true;
    }

    /** Makes the last {@link #advance} final. */
    void commit() {
        System.arraycopy(trial, 0, state, 0, state.length);
        settle();
    }

    /** Takes the FMU's present state as the committed one. */
    void settle() {
        marked = false;
        moved = false;
        pieces = 1;
        longestCall = state[LONGEST_CALL];
    }

    private void cover(Instance fmu, double until, double[] inputs) {
        System.arraycopy(state, 0, trial, 0, state.length);
        Arrays.fill(means, 0);
        Arrays.fill(heats, 0);
        double from = state[REACHED];
        double weight = 1 / (until - from);
        trial[REACHED] = until;
        trial[LONGEST_CALL] = longestCall;
        int calls = Math.max(pieces, cuts(until) * testedCuts);
        stepped = ownStep == 0;
        if (ownStep == 0) {
            take(fmu, from, until - from, calls, inputs, 1);
            return;
        }
        double covered = from;
        while ((trial[TAKEN] + 1) * ownStep <= until + 1e-6 * Math.min(1, ownStep)) {
            double start = trial[TAKEN] * ownStep;
            double end = Math.min(until, (trial[TAKEN] + 1) * ownStep);
            boolean begunEarlier = start < from - 1e-6 * Math.min(1, ownStep);
            for (int i = 0; i < inputs.length; i++) {
                stepInputs[i] =
                        begunEarlier ? (trial[INTEGRALS + i] + inputs[i] * (end - covered)) / ownStep : inputs[i];
                trial[INTEGRALS + i] = 0;
            }
            take(fmu, start, ownStep, calls, stepInputs, (end - covered) * weight);
            trial[TAKEN]++;
            covered = end;
            stepped = true;
        }
        for (int i = 0; i < inputs.length; i++) {
            trial[INTEGRALS + i] += inputs[i] * (until - covered);
        }
        for (int i = 0; i < means.length; i++) {
            means[i] += trial[latest + i] * ((until - covered) * weight);
        }
    }

    /** One step of the FMU, whose outputs make up {@code share} of the means. */
    private void take(Instance fmu, double start, double length, int calls, double[] inputs, double share) {
        convert(inputs);
        double piece = length / calls;
        for (int count = 0; count < calls; count++) {
            ownTime = startTime + start + count * piece;
            fmu.step(ownTime, endingInTime(piece), ownInputs, ownOutputs);
            readOutputs();
            for (int i = 0; i < means.length; i++) {
                means[i] += ends[i] * share / calls;
            }
            for (int i = 0; i < sides.length; i++) {
                heats[i] += sides[i].heat(inputs, ends) * piece;
            }
        }
        System.arraycopy(ends, 0, trial, latest, ends.length);
    }

    /** An FMU refuses to pass its stop time, even by rounding. */
    private double endingInTime(double length) {
        double stopTime = startTime + duration;
        if (ownTime + length <= stopTime) {
            return length;
        }
        double rest = stopTime - ownTime;
        return ownTime + rest <= stopTime ? rest : Math.nextDown(rest);
    }

    private void convert(double[] inputs) {
        for (int i = 0; i < inputs.length; i++) {
            ownInputs[i] = inputScales[i].toOwn(inputs[i]);
        }
    }

    private void readOutputs() {
        for (int i = 0; i < ends.length; i++) {
            if (!Double.isFinite(ownOutputs[i])) {
                throw new FmuFailure(
                        "gave " + ownOutputs[i] + " for " + outputPorts[i].name() + ". " + remedies.forDivergence());
            }
            ends[i] = outputPorts[i].scale().toSi(ownOutputs[i]);
        }
    }
}
