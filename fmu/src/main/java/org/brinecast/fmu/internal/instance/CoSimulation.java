package org.brinecast.fmu.internal.instance;

import org.brinecast.fmu.internal.calls.Arena;
import org.brinecast.fmu.internal.calls.FmuFailure;
import org.brinecast.fmu.internal.calls.Handle;
import org.brinecast.fmu.internal.calls.NativeLibraryCalls;
import org.brinecast.fmu.internal.calls.Transfer;
import org.brinecast.fmu.internal.description.Capabilities;

/** Lets an FMU take its own steps. */
final class CoSimulation implements FmuStepper {
    private static final String STEP = "DoStep";

    /** The kind of status by which FMI 2 tells a wish to stop from a step that was too long. */
    private static final int TERMINATED = 3;

    // Where FMI 3 reports on its step.
    private static final int EVENT = 0;
    private static final int STOP = 1;
    private static final int EARLY = 2;
    private static final int REACHED = 8;

    private final Handle handle;
    private final Transfer inputs;
    private final NativeLibraryCalls.TimedCall doStep;
    private final Arena.Block report;
    private final long neverGoesBack;
    private final double[] memory = {};

    CoSimulation(Handle handle, Capabilities capabilities, Transfer inputs) {
        this.handle = handle;
        this.inputs = inputs;
        doStep = handle.bindTimed(STEP);
        report = handle.arena.allocate(REACHED + Double.BYTES);
        neverGoesBack = capabilities.savesState() ? 0 : 1;
    }

    @Override
    public void begin(double time, double stopTime, double[] values) {}

    @Override
    public void step(double time, double length, double[] values) {
        inputs.set(values);
        long at = report.address();
        report.bytes().putLong(0, 0);
        int status = doStep.call(
                handle.address(), time, length, neverGoesBack, at + EVENT, at + STOP, at + EARLY, at + REACHED);
        if (status <= Handle.DISCARD && asksToStop(status)) {
            throw handle.askedToStop();
        }
        handle.check(status, STEP);
        if (report.bytes().get(EARLY) != 0 && report.bytes().getDouble(REACHED) < time + length * (1 - 1e-9)) {
            throw new FmuFailure("returned early from its step, which it was not allowed to");
        }
    }

    private boolean asksToStop(int status) {
        if (!handle.second) {
            return report.bytes().get(STOP) != 0;
        }
        if (status != Handle.DISCARD) {
            return false;
        }
        int answer = handle.status("GetBooleanStatus", TERMINATED, report.address() + REACHED);
        // Here a discard means that the FMU does not say.
        if (answer == Handle.DISCARD) {
            return false;
        }
        handle.check(answer, "GetBooleanStatus");
        return report.bytes().getInt(REACHED) != 0;
    }

    @Override
    public double[] memory() {
        return memory;
    }
}
