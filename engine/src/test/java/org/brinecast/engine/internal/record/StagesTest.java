package org.brinecast.engine.internal.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.brinecast.engine.Booking;
import org.brinecast.engine.Component;
import org.brinecast.engine.OuterState;
import org.brinecast.engine.Output;
import org.brinecast.engine.Step;
import org.brinecast.engine.Wiring;
import org.brinecast.engine.internal.run.Period;
import org.brinecast.engine.internal.run.RunResult;
import org.brinecast.engine.internal.verdict.Limit;
import org.brinecast.engine.internal.verdict.Margin;
import org.brinecast.engine.testing.TestPlant;
import org.junit.jupiter.api.Test;

class StagesTest {
    private static final int HOUR = 3600;
    private static final long START = TestPlant.START;
    private static final RunPlan PLAN = new RunPlan(
            new Period(START, START + 10 * HOUR, HOUR),
            0.01,
            List.of(
                    new Limit(Margin.Kind.LIMIT, "meter.energy", "J", true, 3.0 * HOUR),
                    new Limit(Margin.Kind.MONTHLY_MEAN, "meter.energy", "J", true, 1)),
            List.of("meter.energy"),
            HOUR);

    private final List<String> events = new ArrayList<>();

    /** Stores a constant power, and keeps that store outside the engine. It fails once it holds a megajoule. */
    private final class Meter implements Component, OuterState {
        private final Wiring wiring;
        private final double watts;
        private final Output energy;
        private double joules;

        Meter(Wiring wiring, double watts) {
            this.wiring = wiring;
            this.watts = watts;
            energy = wiring.result("energy", "J", "");
            Output power = wiring.ahead("power", "W", "").booked(Booking.ENTERS);
            wiring.onTrial(() -> power.set(watts)).linear();
            wiring.stores(() -> joules);
            wiring.outerState(this);
        }

        @Override
        public void start() {
            events.add("start " + watts);
        }

        @Override
        public void commit(Step step) {
            joules += watts * step.seconds();
            energy.set(joules);
            if (joules >= 1e6) {
                throw wiring.failure("is full");
            }
        }

        @Override
        public void close() {
            events.add("close " + watts);
        }

        @Override
        public byte[] save() {
            return ByteBuffer.allocate(Double.BYTES).putDouble(joules).array();
        }

        @Override
        public void restore(byte[] saved) {
            joules = ByteBuffer.wrap(saved).getDouble();
        }
    }

    private Stage stage(long from, double watts) {
        return new Stage(
                from,
                () -> new TestPlant()
                        .add("meter", wiring -> new Meter(wiring, watts))
                        .build());
    }

    private static RunResult finish(Run started) {
        try (Run run = started) {
            return run.finish(seconds -> {});
        }
    }

    @Test
    void theNextPlantTakesOverAtTheFirstStepAfterItsDate() {
        RunResult result = finish(new Run(List.of(stage(START, 1), stage(START + 4 * HOUR - 60, 10)), PLAN));

        assertThat(TestPlant.last(result, "meter.energy")).isEqualTo(4.0 * HOUR + 60.0 * HOUR);
        assertThat(result.energy().error()).isZero();
        assertThat(result.effort().steps()).isEqualTo(10);
        assertThat(events).containsExactly("start 1.0", "close 1.0", "start 10.0", "close 10.0");
    }

    @Property(seed = "7", tries = 11)
    void aRunFromACheckpointEqualsAnUnbrokenOne(@ForAll @IntRange(max = 6) int hours) {
        List<Stage> stages = List.of(stage(START, 1), stage(START + 6 * HOUR, 10));
        Run.Checkpoint shared;
        try (Run other = new Run(List.of(stage(START, 1), stage(START + 6 * HOUR, 5)), PLAN)) {
            other.advanceTo(START + (long) hours * HOUR);
            shared = other.checkpoint();
            other.advanceTo(Long.MAX_VALUE);
        }

        assertThat(finish(new Run(stages, shared))).usingRecursiveComparison().isEqualTo(finish(new Run(stages, PLAN)));
    }

    @Test
    void aFailureNamesTimeAndComponentAndStillCloses() {
        assertThatThrownBy(() -> finish(new Run(List.of(stage(START, 100)), PLAN)))
                .hasMessage("at 2025-01-01T02:00, meter is full");
        assertThat(events).endsWith("close 100.0");
    }
}
