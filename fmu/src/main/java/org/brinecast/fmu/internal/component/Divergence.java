package org.brinecast.fmu.internal.component;

import static org.brinecast.engine.Si.ZERO_CELSIUS;

import java.util.Locale;
import org.brinecast.engine.parameter.Unit;
import org.brinecast.fmu.internal.calls.FmuFailure;

/**
 * Watches the accepted outputs of an FMU for the signs of an unstable solver: a temperature that cannot be, or changes
 * that grow geometrically.
 *
 * <p>An explicit method multiplies its error by a fixed ratio r at each step; for Euler's, {@code r = 1 − Δt / τ}. It
 * diverges once {@code |r| > 1}, and successive changes of an output then stand in that ratio, whatever its unit.
 */
final class Divergence {
    private static final double COLDEST_FLUID = ZERO_CELSIUS - 100;
    private static final double HOTTEST_FLUID = ZERO_CELSIUS + 200;
    private static final double HOTTEST = ZERO_CELSIUS + 2500;

    /** In K. A side whose heat changes the fluid by more is the cause of an impossible outlet, and not its victim. */
    private static final double DRIVING_DIFFERENCE = 50;

    /** By how much a ratio may differ from the one before it, and still count as the same. */
    private static final double RATIO_SPREAD = 0.5;

    // Growth counts once it has lasted this many steps and reached this factor: either quickly, or for long.
    private static final int SHORT_STREAK = 4;
    private static final double STEEP_GROWTH = 100;
    private static final int LONG_STREAK = 12;
    private static final double SLOW_GROWTH = 4;

    /** As a share of the value. Smaller swings may be rounding. */
    private static final double SMALLEST_SWING = 1e-6;

    /** In SI units. A ramp can grow geometrically for a while too, so growth in one direction counts only from here. */
    private static final double SMALLEST_RUNAWAY = 1e12;

    // Each output's state: its last value, change and ratio, and the length and growth of the present streak.
    private static final int VALUE = 0;
    private static final int CHANGE = 1;
    private static final int RATIO = 2;
    private static final int STREAK = 3;
    private static final int GROWTH = 4;

    private final Variables.Port[] outputs;
    private final FluidSide[] sides;
    private final Remedies remedies;
    private final boolean[] isTemperature;
    private final double[][] states;

    Divergence(Ports ports, FluidSide[] sides, Remedies remedies) {
        this.sides = sides;
        this.remedies = remedies;
        outputs = ports.outputs.toArray(Variables.Port[]::new);
        isTemperature = new boolean[outputs.length];
        states = new double[outputs.length][];
        for (int i = 0; i < outputs.length; i++) {
            isTemperature[i] = outputs[i].scale().unit().equals(Unit.TEMPERATURE);
            states[i] = ports.wiring.state(GROWTH + 1);
        }
    }

    /** Checks a step that has been committed, with the inputs that it had. */
    void check(Substeps pace, double[] inputs) {
        for (FluidSide side : sides) {
            checkOutlet(side, pace.means, inputs);
        }
        for (int i = 0; i < outputs.length; i++) {
            if (isTemperature[i]) {
                checkTemperature(i, pace.means[i]);
            }
            if (pace.stepped()) {
                follow(i, pace.latest(i));
            }
        }
    }

    private void checkOutlet(FluidSide side, double[] means, double[] inputs) {
        if (!(side.side.flow().get() > 0)) {
            return;
        }
        double inlet = inputs[side.inletAt];
        double rise = side.heat(inputs, means) / side.side.capacityRate();
        double outlet = inlet + rise;
        if ((outlet < COLDEST_FLUID || outlet > HOTTEST_FLUID)
                && (side.answersWithTemperature() || Math.abs(rise) > DRIVING_DIFFERENCE)) {
            throw new FmuFailure(String.format(
                    Locale.ROOT,
                    "has diverged: the fluid leaves its side %s at %s, which is impossible (it enters at %s and %.3g"
                            + " kg/s). %s",
                    side.name,
                    celsius(outlet),
                    celsius(inlet),
                    side.side.flow().get(),
                    remedies.forDivergence()));
        }
    }

    private void checkTemperature(int output, double kelvin) {
        if (kelvin < 0 || kelvin > HOTTEST) {
            String name = outputs[output].name();
            throw new FmuFailure("has diverged: " + name + " became " + celsius(kelvin) + ", which is impossible. "
                    + remedies.forDivergence()
                    + (kelvin < 0 && Math.abs(states[output][VALUE]) < COLDEST_FLUID
                            ? ". If " + name + " is a difference of temperatures, write 'units: {" + name
                                    + ": delta K}'"
                            : ""));
        }
    }

    private void follow(int output, double value) {
        double[] state = states[output];
        double change = value - state[VALUE];
        double ratio = state[CHANGE] == 0 ? 0 : change / state[CHANGE];
        boolean goesOn = Math.abs(ratio) > 1 && Math.abs(ratio - state[RATIO]) < RATIO_SPREAD * Math.abs(state[RATIO]);
        state[STREAK] = goesOn ? state[STREAK] + 1 : 1;
        state[GROWTH] = Math.abs(ratio) * (goesOn ? state[GROWTH] : 1);
        state[VALUE] = value;
        state[CHANGE] = change;
        state[RATIO] = ratio;
        boolean grown = (state[STREAK] >= SHORT_STREAK && state[GROWTH] >= STEEP_GROWTH)
                || (state[STREAK] >= LONG_STREAK && state[GROWTH] >= SLOW_GROWTH);
        if (grown && Math.abs(change) > (ratio < 0 ? SMALLEST_SWING * Math.abs(value) : SMALLEST_RUNAWAY)) {
            throw new FmuFailure(String.format(
                    Locale.ROOT,
                    "has diverged: %s has %s for %.0f steps, each time %.3g times as far as before. %s",
                    outputs[output].name(),
                    ratio < 0 ? "swung to and fro" : "run away",
                    state[STREAK],
                    Math.abs(ratio),
                    remedies.forDivergence()));
        }
    }

    private static String celsius(double kelvin) {
        return String.format(Locale.ROOT, Math.abs(kelvin) < 1e6 ? "%,.0f °C" : "%.1e °C", kelvin - ZERO_CELSIUS);
    }
}
