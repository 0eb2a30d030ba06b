package org.brinecast.fmu.internal.instance;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.brinecast.fmu.internal.calls.Arena;
import org.brinecast.fmu.internal.calls.Handle;
import org.brinecast.fmu.internal.calls.Transfer;
import org.brinecast.fmu.internal.description.ModelDescription;

/**
 * Sets the values that a plan gives, each in a state that allows it. FMI 2 takes inputs only from the initialisation mode
 * on, and guesses only before it (FMI 2.0, sections 3.2.3 and 4.2.4). FMI 3 allows the same order.
 */
final class StartValues {
    private final Handle handle;
    private final ModelDescription description;
    private final InstancePlan plan;

    StartValues(Handle handle, ModelDescription description, InstancePlan plan) {
        this.handle = handle;
        this.description = description;
        this.plan = plan;
    }

    /** Call it straight after the instantiation. */
    void setAllButInputs() {
        set(false);
    }

    /** Call it in the initialisation mode. */
    void setInputs() {
        set(true);
    }

    private void set(boolean inputs) {
        List<String> numbers = chosen(plan.numbers(), inputs);
        Transfer.into(handle, description, numbers, Map.of())
                .set(numbers.stream()
                        .mapToDouble(
                                name -> Objects.requireNonNull(plan.numbers().get(name)))
                        .toArray());
        for (String name : chosen(plan.texts(), inputs)) {
            Arena.Block reference = handle.arena.allocate(Integer.BYTES);
            reference.bytes().putInt(0, description.variable(name).reference());
            long text = handle.arena.text(Objects.requireNonNull(plan.texts().get(name)));
            handle.invoke("SetString", reference.address(), 1L, handle.arena.pointers(text), 1L);
        }
    }

    private List<String> chosen(Map<String, ?> values, boolean inputs) {
        return values.keySet().stream()
                .filter(name -> description.variable(name).isInput() == inputs)
                .toList();
    }
}
