package org.brinecast.fmu.internal.component;

import java.util.Locale;
import org.brinecast.engine.Wiring;
import org.brinecast.fmu.internal.calls.FmuFailure;
import org.brinecast.fmu.internal.instance.Instance;

/**
 * Tests whether an iterated FMU's step is short enough for the heat at its sides, by taking it again in many pieces.
 *
 * <p>An FMU with an accurate solver ends in the same state however its step is cut. If its heat still depends on the
 * cut, it reports the end values of a store that moves within the step, and the step is cut until their mean is right.
 * An FMU whose outlet moves further than its inlet, but not in short pieces, has a solver that cannot take the step.
 */
final class StepLengthCheck {
    /** No call is made shorter than the plant's step divided by this. */
    private static final int FINEST = 64;

    /** As a share of a side's heat, or of the largest that it has passed. */
    private static final double HEAT_TOLERANCE = 0.02;

    /** In K. A smaller error of the outlet is left alone. */
    private static final double NEGLIGIBLE = 0.01;

    /** End values count as the same if they differ by less than this share of the error in the heat. */
    private static final double SAME_END = 0.05;

    /** By how much an outlet's response, in K for each K at the inlet, must lie beyond 0 to 1 to be an overshoot. */
    private static final double OVERSHOOT = 0.1;

    private final Wiring wiring;
    private final FluidSide[] sides;
    private final Substeps pace;
    private final Remedies remedies;
    private final boolean divides;
    private final boolean mayCut;
    private final double[] probe;

    // For each side, in W: the heat over the step and at its end, in the finest pieces, and by how much the first is
    // missed without them.
    private final double[] fineHeats;
    private final double[] fineEnds;
    private final double[] errors;

    /**
     * Sets up the tests that the FMU allows.
     *
     * @param divides whether it takes steps of any length
     * @param mayCut whether its step is left to brinecast
     */
    StepLengthCheck(Ports ports, FluidSide[] sides, Substeps pace, Remedies remedies, boolean divides, boolean mayCut) {
        wiring = ports.wiring;
        this.sides = sides;
        this.pace = pace;
        this.remedies = remedies;
        this.divides = divides;
        this.mayCut = mayCut;
        probe = new double[ports.inputs.size()];
        fineHeats = new double[sides.length];
        fineEnds = new double[sides.length];
        errors = new double[sides.length];
    }

    /**
     * Fails if the FMU's solver overshoots.
     *
     * @param stalled whether the plant's loops do not settle. Only that confirms it for an FMU with a fixed step
     */
    void requireNoOvershoot(Instance fmu, double until, double[] inputs, boolean stalled) {
        for (FluidSide side : sides) {
            if (side.side.flow().get() > 0 && (divides || stalled)) {
                double response = response(fmu, until, inputs, side, Slopes.PROBE, 1);
                // A switch inside the FMU shows on one side of the inlet only.
                if (overshoots(response)
                        && overshoots(response(fmu, until, inputs, side, -Slopes.PROBE, 1))
                        && (divides
                                ? !overshoots(response(fmu, until, inputs, side, Slopes.PROBE, FINEST))
                                : response > 1)) {
                    throw new FmuFailure(String.format(
                            Locale.ROOT,
                            "diverges: within one step, the outlet of its side %s moves by %.3g K for each kelvin at the"
                                    + " inlet. %s",
                            side.name,
                            response,
                            remedies.forDivergence()));
                }
            }
        }
    }

    private static boolean overshoots(double response) {
        return response > 1 + OVERSHOOT || response < -OVERSHOOT;
    }

    /** The derivative of a side's outlet by its inlet. */
    private double response(Instance fmu, double until, double[] inputs, FluidSide side, double change, int cuts) {
        System.arraycopy(inputs, 0, probe, 0, inputs.length);
        probe[side.inletAt] += change;
        pace.advanceInCuts(fmu, until, probe, cuts);
        double moved = side.heat(probe, pace.means);
        pace.advanceInCuts(fmu, until, inputs, cuts);
        return 1 + (moved - side.heat(inputs, pace.means)) / (change * side.side.capacityRate());
    }

    /**
     * Shortens the FMU's steps from now on, if its end values misstate the heat.
     *
     * @param largest the largest heat that each side has passed, in W
     */
    void refine(Instance fmu, double until, double[] inputs, double[] largest) {
        int finest = (int) (pace.callLength(until) * FINEST / wiring.span().stepSeconds() + 1e-9);
        if (!mayCut || sides.length == 0 || finest < 2) {
            return;
        }
        pace.advanceInCuts(fmu, until, inputs, finest);
        for (int i = 0; i < sides.length; i++) {
            fineHeats[i] = sides[i].heat(inputs, pace.means);
            fineEnds[i] = sides[i].heat(inputs, pace.ends);
        }
        int cuts = 1;
        for (; cuts < finest; cuts *= 2) {
            pace.advanceInCuts(fmu, until, inputs, cuts);
            boolean close = true;
            for (int i = 0; i < sides.length; i++) {
                double error = Math.abs(sides[i].heat(inputs, pace.means) - fineHeats[i]);
                double allowed = HEAT_TOLERANCE * Math.max(largest[i], Math.abs(fineHeats[i]))
                        + NEGLIGIBLE * sides[i].side.capacityRate();
                boolean matters = sides[i].side.flow().get() > 0 && error > allowed;
                errors[i] = cuts > 1 ? errors[i] : matters ? error : Double.POSITIVE_INFINITY;
                if (Math.abs(sides[i].heat(inputs, pace.ends) - fineEnds[i]) > SAME_END * errors[i]) {
                    return;
                }
                close &= !matters;
            }
            if (close) {
                break;
            }
        }
        if (cuts > 1) {
            pace.limitCalls(pace.callLength(until) / Math.min(cuts, finest));
        }
    }
}
