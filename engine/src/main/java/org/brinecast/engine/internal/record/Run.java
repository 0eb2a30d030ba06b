package org.brinecast.engine.internal.record;

import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import org.brinecast.engine.internal.plant.Plant;
import org.brinecast.engine.internal.plant.Simulation;
import org.brinecast.engine.internal.plant.Snapshot;
import org.brinecast.engine.internal.run.Period;
import org.brinecast.engine.internal.run.RunResult;
import org.brinecast.engine.internal.run.Variable;
import org.jspecify.annotations.Nullable;

/** Simulates a plant through its stages, and gathers the result. */
public final class Run implements AutoCloseable {
    private static final long LEAST_STEPS_BETWEEN_REPORTS = 4096;
    /** A fused plant copies its state for each report, so they come no faster than anyone could read them. */
    private static final long NANOSECONDS_BETWEEN_REPORTS = 50_000_000;

    /** A run as far as it has come, from which any number of others can go on, on any threads. */
    public static final class Checkpoint {
        private final RunPlan plan;
        private final Snapshot snapshot;
        private final Records records;
        private final double stored;
        private final RunResult.Effort effort;

        private Checkpoint(Run run, Records records) {
            this.records = records;
            plan = run.plan;
            snapshot = run.simulation.snapshot();
            stored = run.stored();
            effort = run.effort();
        }
    }

    private final List<Stage> stages;
    private final RunPlan plan;
    private final Records records;

    private Plant plant;
    private Simulation simulation;

    /** The rise of the stored energy in earlier stages, less what the present plant held when it took over. */
    private double storedOffset;

    private RunResult.Effort earlier = new RunResult.Effort(0, 0, 0);
    private long nextChange;

    /** Starts a run. The stages are in the order of time, and the first stands from the period's start. */
    public Run(List<Stage> stages, RunPlan plan) {
        this(stages, plan, plan.period().start(), null);
    }

    /** Goes on from a checkpoint of a run whose stages were the same until then. */
    public Run(List<Stage> stages, Checkpoint checkpoint) {
        this(stages, checkpoint.plan, checkpoint.snapshot.time(), checkpoint.records.copy());
        try {
            takeOver(checkpoint);
        } catch (RuntimeException e) {
            simulation.close();
            throw e;
        }
    }

    private Run(List<Stage> stages, RunPlan plan, long time, @Nullable Records soFar) {
        this.stages = stages;
        this.plan = plan;
        plant = plantAt(time);
        records = soFar != null
                ? soFar
                : new Records(
                        plan, plant.variables().stream().map(Variable::name).toList());
        simulation = new Simulation(plant, plan.period(), plan.tolerance());
        storedOffset = -plant.storedEnergy();
    }

    /** Runs one plant over the whole period. */
    public static RunResult of(Plant plant, RunPlan plan, LongConsumer progress) {
        try (Run run = new Run(List.of(new Stage(plan.period().start(), () -> plant)), plan)) {
            return run.finish(progress);
        }
    }

    private Plant plantAt(long time) {
        int current = (int)
                stages.stream().skip(1).filter(stage -> stage.from() <= time).count();
        nextChange = current + 1 < stages.size() ? stages.get(current + 1).from() : Long.MAX_VALUE;
        return stages.get(current).plants().get();
    }

    private void takeOver(Checkpoint checkpoint) {
        simulation.restore(checkpoint.snapshot);
        // A store that is made larger brings its content with it: that is no fault of the ledger.
        storedOffset = checkpoint.stored - plant.storedEnergy();
        earlier = checkpoint.effort;
    }

    /** The start of the next step. */
    public long time() {
        return simulation.time();
    }

    /** The plant that stands now. */
    public Plant plant() {
        return plant;
    }

    /** Takes whole steps until {@code until} or the period's end is reached. */
    public void advanceTo(long until) {
        long end = Math.min(until, plan.period().end());
        while (time() < end) {
            if (time() >= nextChange) {
                Checkpoint now = new Checkpoint(this, records);
                simulation.close();
                plant = plantAt(time());
                simulation = new Simulation(plant, plan.period(), plan.tolerance());
                takeOver(now);
            }
            simulation.advanceTo(Math.min(end, nextChange), records);
        }
    }

    public Checkpoint checkpoint() {
        return new Checkpoint(this, records.copy());
    }

    /** Runs to the end, and tells {@code progress} now and then how many seconds have been simulated. */
    public RunResult finish(LongConsumer progress) {
        Period period = plan.period();
        long steps = LEAST_STEPS_BETWEEN_REPORTS;
        while (time() < period.end()) {
            long began = System.nanoTime();
            advanceTo(time() + steps * period.stepSeconds());
            boolean wasQuick = System.nanoTime() - began < NANOSECONDS_BETWEEN_REPORTS;
            steps = wasQuick ? 2 * steps : Math.max(LEAST_STEPS_BETWEEN_REPORTS, steps / 2);
            progress.accept(time() - period.start());
        }
        return new RunResult(
                period,
                plant.variables(),
                records.recorder.recording(),
                records.years.years(),
                records.verdicts(),
                plant.alerts(),
                records.balance(plant, stored()),
                effort(),
                plan.recorded().isEmpty() ? Map.of() : plant.planes(),
                plant.figures());
    }

    private double stored() {
        return plant.storedEnergy() + storedOffset;
    }

    private RunResult.Effort effort() {
        RunResult.Effort now = simulation.effort();
        return new RunResult.Effort(
                earlier.steps() + now.steps(), earlier.trials() + now.trials(), earlier.halvings() + now.halvings());
    }

    @Override
    public void close() {
        simulation.close();
    }
}
