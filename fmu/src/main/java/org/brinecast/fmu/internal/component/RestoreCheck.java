package org.brinecast.fmu.internal.component;

import org.brinecast.engine.parameter.Unit;
import org.brinecast.fmu.internal.calls.FmuFailure;
import org.brinecast.fmu.internal.description.Numerals;
import org.brinecast.fmu.internal.instance.Instance;

/** Tests an FMU's claim to restore its state: the same step with the same inputs must give the same outputs. */
final class RestoreCheck {
    /** What a faulty FMU carries over adds up over these rounds, and the noise of a sound one's solver does not. */
    private static final int ROUNDS = 3;

    /** In K. The inlets are raised between the repetitions, so that a fault shows in a steady state too. */
    private static final double DETOUR = 1;

    // An adaptive solver need not restart to the bit. Temperatures may differ by the first, in K, and other outputs by
    // the second, as a share of the largest value that they have had, plus the third.
    private static final double KELVIN_SLACK = 0.01;
    private static final double RELATIVE_SLACK = 1e-3;
    private static final double ABSOLUTE_SLACK = 1e-6;

    private final Variables.Port[] outputs;
    private final FluidSide[] sides;
    private final Substeps pace;
    private final Remedies remedies;
    private final boolean[] isTemperature;
    private final double[] largest;
    private final double[] expected;
    private final double[] detour;

    RestoreCheck(Ports ports, FluidSide[] sides, Substeps pace, Remedies remedies) {
        this.sides = sides;
        this.pace = pace;
        this.remedies = remedies;
        outputs = ports.outputs.toArray(Variables.Port[]::new);
        isTemperature = new boolean[outputs.length];
        for (int i = 0; i < outputs.length; i++) {
            String unit = outputs[i].scale().unit();
            isTemperature[i] = unit.equals(Unit.TEMPERATURE) || unit.equals(Unit.TEMPERATURE_DIFFERENCE);
        }
        largest = ports.wiring.state(outputs.length);
        expected = new double[outputs.length];
        detour = new double[ports.inputs.size()];
    }

    /** Notes the size of the outputs of a committed step. */
    void commit() {
        for (int i = 0; i < largest.length; i++) {
            largest[i] = Math.max(largest[i], Math.abs(pace.means[i]));
        }
    }

    /** Takes the present step several times, and leaves it taken with these inputs. */
    void test(Instance fmu, double until, double[] inputs) {
        pace.advance(fmu, until, inputs);
        int pieces = pace.pieces();
        System.arraycopy(pace.means, 0, expected, 0, expected.length);
        try {
            pace.advance(fmu, until, inputs);
        } catch (FmuFailure failure) {
            throw new FmuFailure(remedies.cannotRestore("when it repeated a step, it " + failure.reason()));
        }
        System.arraycopy(inputs, 0, detour, 0, inputs.length);
        for (FluidSide side : sides) {
            detour[side.inletAt] += DETOUR;
        }
        String difference = difference(expected);
        for (int round = 0; round < ROUNDS && difference.isEmpty(); round++) {
            pace.advance(fmu, until, detour);
            pace.advance(fmu, until, inputs);
            // A detour that the FMU discarded has cut the step finer, which rightly changes the outputs.
            difference = pace.pieces() == pieces ? difference(expected) : "";
        }
        if (!difference.isEmpty()) {
            throw new FmuFailure(remedies.cannotRestore(difference));
        }
    }

    /** Words how the latest outputs differ from those that the same step gave before. Empty if they agree. */
    String difference(double[] before) {
        for (int i = 0; i < before.length; i++) {
            double slack = isTemperature[i]
                    ? KELVIN_SLACK
                    : RELATIVE_SLACK * Math.max(largest[i], Math.abs(before[i])) + ABSOLUTE_SLACK;
            if (Math.abs(pace.means[i] - before[i]) > slack) {
                UnitConversion scale = outputs[i].scale();
                return "the same step with the same inputs gave " + outputs[i].name() + " = "
                        + Numerals.show(scale.toOwn(before[i])) + " and then "
                        + Numerals.show(scale.toOwn(pace.means[i]));
            }
        }
        return "";
    }
}
