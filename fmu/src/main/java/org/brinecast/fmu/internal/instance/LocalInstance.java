package org.brinecast.fmu.internal.instance;

import java.util.Objects;
import org.brinecast.fmu.internal.calls.Handle;
import org.brinecast.fmu.internal.calls.ModelExchangeCalls;
import org.brinecast.fmu.internal.calls.SavedStates;
import org.brinecast.fmu.internal.calls.Transfer;
import org.brinecast.fmu.internal.description.Capabilities;
import org.brinecast.fmu.internal.description.InterfaceType;
import org.brinecast.fmu.internal.description.ModelDescription;
import org.jspecify.annotations.Nullable;

/** An FMU in this process. */
final class LocalInstance implements Instance {
    private final Unpacked files;
    private final Handle handle;
    private final StartValues startValues;
    private final Transfer inputs;
    private final Transfer outputs;
    private final FmuStepper stepper;
    private final @Nullable SavedStates saved;
    private final double tolerance;
    private boolean closed;

    LocalInstance(ModelDescription description, InstancePlan plan, Unpacked files) {
        this.files = files;
        boolean stepping = plan.kind() == InterfaceType.CO_SIMULATION;
        tolerance = stepping || plan.tolerance() > 0 ? plan.tolerance() : ModelExchange.DEFAULT_TOLERANCE;
        handle = new Handle(description, plan.name(), files.library());
        try {
            handle.instantiate(description, plan.kind(), files.folder().resolve("resources"));
            startValues = new StartValues(handle, description, plan);
            startValues.setAllButInputs();
            inputs = Transfer.into(handle, description, plan.inputs(), plan.numbers());
            outputs = Transfer.outOf(handle, description, plan.outputs());
            Capabilities capabilities = description.capabilities(plan.kind());
            stepper = stepping
                    ? new CoSimulation(handle, capabilities, inputs)
                    : new ModelExchange(
                            new ModelExchangeCalls(handle, description),
                            inputs,
                            plan.inputs().size(),
                            tolerance);
            saved = capabilities.savesState() ? new SavedStates(handle, stepper.memory()) : null;
        } catch (RuntimeException e) {
            handle.close();
            throw e;
        }
    }

    @Override
    public void initialise(double time, double stopTime, double[] inputValues, double[] outputValues) {
        handle.enterInitialisation(time, stopTime, tolerance);
        startValues.setInputs();
        inputs.set(inputValues);
        handle.exitInitialisation();
        stepper.begin(time, stopTime, inputValues);
        outputs.get(outputValues);
    }

    @Override
    public void step(double time, double length, double[] inputValues, double[] outputValues) {
        stepper.step(time, length, inputValues);
        outputs.get(outputValues);
    }

    @Override
    public void mark() {
        Objects.requireNonNull(saved).mark();
    }

    @Override
    public void rewind() {
        Objects.requireNonNull(saved).rewind();
    }

    @Override
    public byte[] save() {
        return Objects.requireNonNull(saved).save();
    }

    @Override
    public void restore(byte[] state) {
        Objects.requireNonNull(saved).restore(state);
    }

    @Override
    public String takeWarning() {
        return handle.takeWarning();
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            if (saved != null && handle.isSound()) {
                handle.tidy(saved::free);
            }
            handle.close();
            files.release().run();
        }
    }
}
