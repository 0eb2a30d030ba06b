package org.brinecast.engine.internal.plant;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.brinecast.engine.Component;
import org.brinecast.engine.Step;
import org.brinecast.engine.internal.run.Period;
import org.brinecast.engine.internal.run.RunResult.Effort;

/** Steps a plant through a period. */
public final class Simulation implements AutoCloseable {
    /**
     * In K. It bounds the last correction of a step, which is still applied, so the error that remains is far smaller.
     * Energy closes at any tolerance.
     */
    public static final double DEFAULT_TOLERANCE = 0.1;

    /** Sees each accepted step. */
    @FunctionalInterface
    public interface Observer {
        /** The outputs are the first values, in the order of {@link Plant#variables}. Keep neither argument. */
        void accept(Step step, double[] values);
    }

    private final Plant plant;
    private final Period period;
    private final Clock clock;
    private final Drawing drawing;
    private final Routine.Calls deciding;
    private final Routine.Calls committing;
    private final Component[] limiters;
    private final Component[] watchers;
    private final Deque<Component> started = new ArrayDeque<>();
    private final Circuit[] circuits;
    private final LoopSolver solver;
    private final Committed committed;
    private long time;
    private long steps;
    private long halvings;

    /** Starts the components. A plant serves one simulation. */
    public Simulation(Plant plant, Period period, double tolerance) {
        this.plant = plant;
        this.period = period;
        clock = plant.clock;
        committed = new Committed(plant);
        time = period.start();
        drawing = new Drawing(plant.drawn, period);
        circuits = plant.circuits.toArray(Circuit[]::new);
        List<Component> components =
                plant.deciding.stream().map(part -> part.component).toList();
        deciding = Routine.of(components.stream()
                .flatMap(component -> Stream.concat(phase(component, "prepare"), phase(component, "decide")))
                .toList());
        watchers = components.stream()
                .filter(component -> overrides(component, "secondsToEvent"))
                .toArray(Component[]::new);
        limiters = components.stream()
                .filter(component -> overrides(component, "longestStep"))
                .toArray(Component[]::new);
        List<Part> meters = Ordering.of(
                        plant.deciding.stream()
                                .filter(part -> overrides(part.component, "measure"))
                                .toList(),
                        Part::slotsRead,
                        part -> part.outputs)
                .tasks();
        committing = Routine.of(Stream.concat(
                        components.stream().flatMap(component -> phase(component, "commit")),
                        meters.stream().flatMap(part -> phase(part.component, "measure")))
                .toList());
        clock.span = period;
        clock.tolerance = tolerance;
        clock.set(time, period.stepSeconds());
        start(components);
        plant.circuits.forEach(Circuit::guessTemperatures);
        solver = new LoopSolver(plant, tolerance);
        committed.take();
    }

    private void start(List<Component> components) {
        try {
            for (Component component : components) {
                started.push(component);
                component.start();
            }
            if (plant.deciding.stream().anyMatch(part -> !part.initialisers.isEmpty())) {
                initialise();
            }
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    /** Rehearses the first step's decisions, which leave no trace, to give the initialisers their inputs. */
    private void initialise() {
        plant.circuits.forEach(Circuit::guessTemperatures);
        drawing.draw(clock);
        for (Part part : plant.deciding) {
            if (part.initialisers.isEmpty()) {
                part.component.prepare(clock);
                part.component.decide(clock);
            }
            part.initialisers.forEach(Runnable::run);
        }
    }

    private static Stream<Routine.Call> phase(Component component, String phase) {
        return overrides(component, phase) ? Stream.of(Routine.Call.of(component, phase)) : Stream.empty();
    }

    /** Even an empty call costs a dispatch, some million times a run. */
    private static boolean overrides(Component component, String phase) {
        try {
            return component.getClass().getMethod(phase, Step.class).getDeclaringClass() != Component.class;
        } catch (NoSuchMethodException e) {
            throw new LinkageError("Component has no phase " + phase, e);
        }
    }

    /** The start of the next step. */
    public long time() {
        return time;
    }

    /**
     * Takes steps until {@code until} or the period's end is reached.
     *
     * @throws RunFailedException if a loop does not converge even in a step of 1 s, or an output is not finite
     */
    public void advanceTo(long until, Observer observer) {
        long end = Math.min(until, period.end());
        while (time < end) {
            advance(Math.min(time + period.stepSeconds(), period.end()), observer);
        }
    }

    /** As {@link #advanceTo}, but a step that would pass {@code until} is cut there, and finished by the next call. */
    public void advanceExactlyTo(long until, Observer observer) {
        long end = Math.min(until, period.end());
        while (time < end) {
            long rest = period.stepSeconds() - (time - period.start()) % period.stepSeconds();
            advance(Math.min(time + rest, end), observer);
        }
    }

    /** Reaches {@code end} in one step if it can, and else in several. */
    private void advance(long end, Observer observer) {
        while (time < end) {
            int seconds = longestStep((int) (end - time));
            int acceptable = attempt(seconds);
            if (acceptable >= seconds) {
                commit(observer);
            } else {
                committed.putBack();
                plant.followFlows();
                advance(time + acceptable, observer);
            }
        }
    }

    private int longestStep(int rest) {
        clock.set(time, rest);
        int seconds = rest;
        for (Component component : limiters) {
            seconds = Math.min(seconds, component.longestStep(clock));
        }
        return Math.max(1, seconds);
    }

    /** Solves a step. Returns its length if it can be accepted, and else the length to try. */
    private int attempt(int seconds) {
        clock.set(time, seconds);
        drawing.draw(clock);
        deciding.run(clock);
        if (!solver.solve()) {
            requireFinite();
            if (seconds == 1) {
                throw new RunFailedException(time, solver.failure() + ", even in a step of 1 s");
            }
            halvings++;
            return seconds / 2;
        }
        int acceptable = seconds;
        for (Component component : watchers) {
            acceptable = Math.min(acceptable, component.secondsToEvent(clock));
        }
        return Math.max(1, acceptable);
    }

    private void commit(Observer observer) {
        committing.run(clock);
        for (Circuit circuit : circuits) {
            circuit.watchForFrost();
        }
        if (!committed.take()) {
            requireFinite();
        }
        observer.accept(clock, committed.values);
        time = clock.end();
        steps++;
    }

    private void requireFinite() {
        for (Slot slot : committed.slots) {
            if (!Double.isFinite(slot.value)) {
                throw new RunFailedException(time, slot.name + " became " + slot.value);
            }
        }
    }

    public Snapshot snapshot() {
        return new Snapshot(plant, time);
    }

    /** Goes back, or forward, to a snapshot of this plant or of one that has the same components. */
    public void restore(Snapshot snapshot) {
        time = snapshot.time();
        clock.set(time, period.stepSeconds());
        snapshot.copyTo(plant);
        committed.take();
    }

    public Effort effort() {
        return new Effort(steps, solver.trials(), halvings);
    }

    /** Closes the components, the last started first. */
    @Override
    public void close() {
        if (!started.isEmpty()) {
            try {
                started.pop().close();
            } finally {
                close();
            }
        }
    }
}
