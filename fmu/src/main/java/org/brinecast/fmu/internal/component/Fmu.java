package org.brinecast.fmu.internal.component;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.brinecast.engine.Alert;
import org.brinecast.engine.Component;
import org.brinecast.engine.ComponentType;
import org.brinecast.engine.Input;
import org.brinecast.engine.OuterState;
import org.brinecast.engine.Span;
import org.brinecast.engine.Step;
import org.brinecast.engine.Wiring;
import org.brinecast.fmu.internal.calls.FmuFailure;
import org.brinecast.fmu.internal.description.FmuVariable;
import org.brinecast.fmu.internal.description.ModelDescription;
import org.brinecast.fmu.internal.description.Numerals;
import org.brinecast.fmu.internal.instance.Instance;
import org.brinecast.fmu.internal.instance.InstancePlan;
import org.jspecify.annotations.Nullable;

/**
 * An FMU as a component. It takes its step in one of three phases:
 *
 * <ul>
 *   <li>Iterated, on trial: its state is restored for each trial, and once more for the solved inputs.
 *   <li>Explicit with sides, in the commit: the circuits are solved with its last outputs, and it follows.
 *   <li>Explicit without sides, as it decides: like a controller, from what is known when the step begins.
 * </ul>
 */
public final class Fmu implements Component {
    /** Registers the FMU. */
    public static final class Type extends ComponentType<FmuParameters> {
        public Type() {
            super("fmu", FmuParameters.class, Fmu::new);
        }
    }

    private final Wiring wiring;
    private final ChosenFmu source;
    private final InstancePlan plan;
    private final Input[] signals;
    private final FluidSide[] sides;
    private final Ports.Published[] published;
    private final Substeps pace;
    private final Slopes slopes;
    private final boolean iterated;
    private final Alert warned;
    private final CouplingError couplingError;
    private final Divergence divergence;
    private final RestoreCheck repetition;
    private final Audit audit;
    private final Snapshots snapshots;
    private final double[] inputs;

    /** The inputs with which the FMU has taken the step on trial, if it has. */
    private final double[] tried;

    private boolean hasTried;
    private @Nullable Instance instance;
    private long origin;
    private double until;
    private String firstWarning = "";

    private Fmu(FmuParameters parameters, Wiring wiring) {
        this.wiring = wiring;
        source = new ChosenFmu(parameters);
        ModelDescription description = source.archive.description();
        Variables variables = new Variables(description, parameters);
        Ports ports = new Ports(wiring, variables);
        signals = ports.feed(parameters.inputs());
        sides = parameters.sides().entrySet().stream()
                .map(side -> new FluidSide(side.getKey(), side.getValue(), ports, source.rewinds()))
                .toArray(FluidSide[]::new);
        iterated = source.rewinds() && (parameters.coupling() != null || sides.length > 0 || ports.readsPlant());
        published = ports.publish(
                parameters.outputs(),
                description,
                iterated ? wiring::trial : sides.length > 0 ? wiring::result : wiring::ahead);
        plan = source.plan(ports, variables);
        Remedies remedies = new Remedies(source);
        boolean divides = source.capabilities.variableStep();
        pace = new Substeps(ports, sides, parameters.startTime(), source.rewinds(), divides, remedies);
        slopes = new Slopes(sides);
        inputs = new double[ports.inputs.size()];
        tried = new double[inputs.length];
        warned = wiring.alert(() -> "gave warnings" + (firstWarning.isEmpty() ? "" : " (it " + firstWarning + ")"));
        couplingError = new CouplingError(wiring, sides, iterated, remedies);
        divergence = new Divergence(ports, sides, remedies);
        repetition = new RestoreCheck(ports, sides, pace, remedies);
        StepLengthCheck resolution =
                new StepLengthCheck(ports, sides, pace, remedies, divides, divides && parameters.step() == null);
        audit = new Audit(ports, sides, repetition, resolution);
        snapshots = new Snapshots(source, source.settings(plan), pace, repetition, remedies);
        noteOpenInputs(description);
        wiring.beforeFirstStep(() -> guarded(this::initialise));
        wiring.outerState(new Saving());
        if (iterated) {
            wiring.onTrial(this::iterate);
        } else if (sides.length > 0) {
            wiring.onTrial(this::answerAsBefore).linear();
        }
    }

    private void noteOpenInputs(ModelDescription description) {
        List<String> open = description.variables().values().stream()
                .filter(FmuVariable::isInput)
                .map(FmuVariable::name)
                .filter(name -> !plan.inputs().contains(name)
                        && !plan.numbers().containsKey(name)
                        && !plan.texts().containsKey(name))
                .toList();
        if (!open.isEmpty()) {
            wiring.note("Nothing feeds these inputs of " + wiring.name() + ", so they keep their start values: "
                    + open.stream().limit(10).collect(Collectors.joining(", "))
                    + (open.size() > 10 ? " and " + (open.size() - 10) + " more." : "."));
        }
    }

    @Override
    public void start() {
        origin = wiring.span().start();
        Stream.of(sides).forEach(FluidSide::start);
        guarded(() -> instance = source.open(plan));
    }

    private void initialise() {
        gather();
        Span span = wiring.span();
        pace.initialise(instance(), source.ownStep(span.stepSeconds()), (double) (span.end() - span.start()), inputs);
        Stream.of(sides).forEach(side -> side.begin(pace.means));
        publish();
    }

    @Override
    public void prepare(Step step) {
        until = (double) (step.end() - origin);
        hasTried = false;
        slopes.forget();
        audit.beginStep();
    }

    @Override
    public void decide(Step step) {
        if (iterated || sides.length > 0) {
            return;
        }
        // If the plant takes the step again in parts, the FMU is already at its end, and its outputs stand for all.
        if (until > pace.reached()) {
            accept(step);
        }
        publish();
    }

    private void iterate() {
        gather();
        try {
            if (audit.beforeTrial(instance(), until, inputs)) {
                hasTried = false;
                slopes.forget();
            }
        } catch (FmuFailure failure) {
            throw fail(failure);
        }
        for (int i = 0; i < sides.length; i++) {
            if (slopes.needsProbe(i)) {
                inputs[sides[i].inletAt] += Slopes.PROBE;
                advance();
                slopes.probed(i, inputs, pace.means);
                sides[i].gather(inputs);
            }
        }
        advance();
        slopes.set(inputs, pace.means);
        for (FluidSide side : sides) {
            side.answer(inputs, pace.means);
        }
        publish();
    }

    private void answerAsBefore() {
        gather();
        pace.hold();
        slopes.setHeld();
        for (FluidSide side : sides) {
            side.answer(inputs, pace.means);
        }
    }

    @Override
    public void commit(Step step) {
        if (iterated || sides.length > 0) {
            accept(step);
            if (!iterated) {
                publish();
            }
        }
        String warning = instance().takeWarning();
        if (!warning.isEmpty()) {
            firstWarning = firstWarning.isEmpty() ? warning : firstWarning;
            warned.raise();
        }
    }

    /** Takes the step with the inputs as they stand, for good. */
    private void accept(Step step) {
        gather();
        advance();
        try {
            if (iterated || pace.pieces() > 1) {
                audit.beforeCommit(instance(), until, inputs);
            }
            pace.commit();
            repetition.commit();
            divergence.check(pace, inputs);
            for (int i = 0; i < sides.length; i++) {
                couplingError.add(i, sides[i].commit(step.seconds(), pace.heats[i], pace.stepped()), step);
            }
        } catch (FmuFailure failure) {
            throw fail(failure);
        }
    }

    private void gather() {
        for (int i = 0; i < signals.length; i++) {
            inputs[i] = signals[i].get();
        }
        for (FluidSide side : sides) {
            side.gather(inputs);
        }
    }

    private void advance() {
        if (hasTried && Arrays.equals(inputs, tried)) {
            return;
        }
        try {
            pace.advance(instance(), until, inputs);
        } catch (FmuFailure failure) {
            throw fail(failure);
        }
        System.arraycopy(inputs, 0, tried, 0, inputs.length);
        hasTried = true;
    }

    private void publish() {
        for (Ports.Published output : published) {
            output.series().set(pace.means[output.at()]);
        }
    }

    private void guarded(Runnable work) {
        try {
            work.run();
        } catch (FmuFailure failure) {
            throw fail(failure);
        }
    }

    private RuntimeException fail(FmuFailure failure) {
        return wiring.failure("(the FMU " + source.archive.file().getFileName() + ", at its time "
                + Numerals.show(pace.ownTime()) + " s) " + failure.reason());
    }

    private Instance instance() {
        return Objects.requireNonNull(instance);
    }

    @Override
    public void close() {
        if (instance != null) {
            instance.close();
        }
    }

    private final class Saving implements OuterState {
        @Override
        public byte[] save() {
            try {
                return snapshots.save(instance(), inputs, wiring.span().stepSeconds());
            } catch (FmuFailure failure) {
                throw fail(failure);
            }
        }

        @Override
        public void restore(byte[] saved) {
            guarded(() -> snapshots.restore(instance(), saved, inputs));
        }
    }
}
