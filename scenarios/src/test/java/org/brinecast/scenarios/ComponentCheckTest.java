package org.brinecast.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import org.brinecast.engine.Alert;
import org.brinecast.engine.Booking;
import org.brinecast.engine.Component;
import org.brinecast.engine.Input;
import org.brinecast.engine.Output;
import org.brinecast.engine.Series;
import org.brinecast.engine.Side;
import org.brinecast.engine.Slope;
import org.brinecast.engine.Step;
import org.brinecast.engine.Wiring;
import org.brinecast.engine.parameter.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ComponentCheckTest {
    private static final String ON_TRIAL = "changes state on trial";
    private static final String PLAIN_FIELD = "keeps state in a plain field";
    private static final String NOT_LINEAR = "wrongly claims that an equation is linear";
    private static final String NOT_BOOKED = "has a power that is not booked";
    private static final LocalDateTime START = LocalDateTime.of(2027, 1, 1, 0, 0);
    private static final int DAYS = 100;

    enum Fault {
        NONE(""),
        COUNTS_ON_TRIAL(ON_TRIAL),
        COUNTS_IN_PREPARE(ON_TRIAL),
        COUNTS_IN_A_RESULT(ON_TRIAL),
        ALERTS_ON_TRIAL_IN_ONE_STEP(ON_TRIAL),
        TEMPERATURE_IN_A_FIELD(PLAIN_FIELD),
        FOULS_AFTER_30_HOURS(PLAIN_FIELD),
        IS_CLEANED_IN_HOUR_2000(PLAIN_FIELD),
        HYSTERESIS_IN_A_FIELD(PLAIN_FIELD),
        YEARLY_FIGURE_IN_A_FIELD(PLAIN_FIELD),
        ALERT_WORDED_FROM_A_FIELD(PLAIN_FIELD),
        THROWS_UNLESS_IT_SAW_THE_FIRST_STEP(PLAIN_FIELD),
        SLIGHTLY_CURVED(NOT_LINEAR),
        HALF_THE_SLOPE(NOT_LINEAR),
        CAPPED_WITHOUT_A_RANGE(NOT_LINEAR),
        GAIN_NOT_BOOKED(NOT_BOOKED),
        BOOKED_THE_WRONG_WAY(NOT_BOOKED),
        ONE_WATT_NOT_BOOKED(NOT_BOOKED),
        DAILY_SWING_NOT_BOOKED(NOT_BOOKED);

        final String slip;

        Fault(String slip) {
            this.slip = slip;
        }
    }

    /** A coil in a pond that the sun warms. Sound but for the one fault. */
    private static final class Pond implements Component {
        private static final double CAPACITY = 4e8;
        private static final double CONDUCTANCE = 500;

        private final Fault fault;
        private final Side side;
        private final Slope slope;
        private final Input sun;
        private final Output gain;
        private final Output count;
        private final Alert alert;
        private final double[] temperature;
        private final double[] counter;

        // Worked out anew in each step, which is allowed.
        private double conductance;
        private long time;

        private int hours;
        private boolean throttled;
        private double collected;

        Pond(Wiring wiring, Fault fault) {
            this.fault = fault;
            side = wiring.side("coil");
            slope = side.heat().slopeOn(side.inlet());
            Series daily = (from, to) -> 3000 * (1 + Math.sin(2 * Math.PI * (double) (from % 86_400) / 86_400));
            sun = wiring.input("sun", "W", daily);
            gain = wiring.result("gain", "W", "From the sun.");
            if (fault != Fault.GAIN_NOT_BOOKED) {
                gain.booked(fault == Fault.BOOKED_THE_WRONG_WAY ? Booking.LEAVES : Booking.ENTERS);
            }
            count = wiring.result("count", Unit.NONE, "Of trials.");
            alert = wiring.alert(
                    () -> fault == Fault.ALERT_WORDED_FROM_A_FIELD ? "ran for " + hours + " h" : "was tried");
            temperature = fault == Fault.TEMPERATURE_IN_A_FIELD ? new double[1] : wiring.state(1);
            temperature[0] = 290;
            counter = wiring.state(1);
            wiring.stores(() -> CAPACITY * temperature[0]);
            wiring.onTrial(this::evaluate).linear();
            wiring.figure(
                    "collected",
                    "J",
                    "From the sun.",
                    (first, end) -> fault == Fault.YEARLY_FIGURE_IN_A_FIELD ? collected : 0);
        }

        @Override
        public void prepare(Step step) {
            time = step.start();
            if (fault == Fault.THROWS_UNLESS_IT_SAW_THE_FIRST_STEP && hours == 0 && time > Step.time(START)) {
                throw new IllegalStateException("not set up");
            }
            boolean weak = (fault == Fault.FOULS_AFTER_30_HOURS && hours > 30)
                    || (fault == Fault.IS_CLEANED_IN_HOUR_2000 && hours == 2000)
                    || (fault == Fault.HYSTERESIS_IN_A_FIELD && throttled);
            conductance = weak ? 0.99 * CONDUCTANCE : CONDUCTANCE;
            counter[0] += fault == Fault.COUNTS_IN_PREPARE ? 1 : 0;
        }

        private void evaluate() {
            double difference = temperature[0] - side.inlet().get();
            double heat = conductance * difference;
            side.heat().set(heat);
            slope.set(-conductance);
            switch (fault) {
                case COUNTS_ON_TRIAL -> counter[0]++;
                case COUNTS_IN_A_RESULT -> count.set(count.get() + 1);
                case ALERTS_ON_TRIAL_IN_ONE_STEP -> {
                    if (time == Step.time(START.plusHours(777))) {
                        alert.raise();
                    }
                }
                case SLIGHTLY_CURVED -> side.heat().set(heat * (1 + 1e-4 * difference));
                case HALF_THE_SLOPE -> slope.set(-conductance / 2);
                case CAPPED_WITHOUT_A_RANGE -> {
                    side.heat().set(Math.min(heat, 8000));
                    slope.set(heat < 8000 ? -conductance : 0);
                }
                default -> {}
            }
        }

        @Override
        public void commit(Step step) {
            double unbooked = switch (fault) {
                case ONE_WATT_NOT_BOOKED -> 1;
                case DAILY_SWING_NOT_BOOKED -> sun.get() - 3000;
                default -> 0;
            };
            gain.set(sun.get() - unbooked);
            temperature[0] += (sun.get() - side.heat().get()) * step.seconds() / CAPACITY;
            hours++;
            if (fault == Fault.ALERT_WORDED_FROM_A_FIELD) {
                alert.raise();
            }
            throttled = sun.get() > 5000 || (throttled && sun.get() > 1000);
            collected += sun.get() * step.seconds();
        }
    }

    private static PlantDesign design(Fault fault) {
        return PlantDesign.over(START, START.plusDays(DAYS), Duration.ofHours(1))
                .add("supply", "fluid-source", "temperature: 10 C, flow: 1 kg/s")
                .add("before", wiring -> new Pond(wiring, Fault.NONE))
                .add("pond", wiring -> new Pond(wiring, fault))
                .add("after", wiring -> new Pond(wiring, Fault.NONE))
                .circuit("loop", "supply", "before", "pond", "after");
    }

    @Test
    void aSoundComponentPasses() {
        assertThatCode(design(Fault.NONE)::checkComponents).doesNotThrowAnyException();
    }

    @ParameterizedTest
    @EnumSource(names = "NONE", mode = EnumSource.Mode.EXCLUDE)
    void namesTheFaultyComponentAndItsSlipAndNothingElse(Fault fault) {
        assertThatThrownBy(design(fault)::checkComponents)
                .isInstanceOf(AssertionError.class)
                .hasMessageStartingWith("pond " + fault.slip + ": at 2027-")
                .message()
                .hasLineCount(1);
    }

    @Test
    void givesTheTimeTheEvidenceAndTheRemedy() {
        assertThatThrownBy(design(Fault.ALERTS_ON_TRIAL_IN_ONE_STEP)::checkComponents)
                .hasMessageContainingAll("at 2027-02-02 09:00", "in an equation", "only in commit or measure");
        assertThatThrownBy(design(Fault.ONE_WATT_NOT_BOOKED)::checkComponents)
                .hasMessageContaining("it created 1.000 W");
    }

    @Test
    void listsTheSlipsOfSeveralComponents() {
        PlantDesign design = design(Fault.HALF_THE_SLOPE)
                .add("second", wiring -> new Pond(wiring, Fault.GAIN_NOT_BOOKED))
                .circuit("loop", "supply", "before", "pond", "after", "second");

        assertThatThrownBy(design::checkComponents)
                .satisfies(e -> assertThat(e.getMessage().lines().map(line -> line.split(":", 2)[0]))
                        .containsExactlyInAnyOrderElementsOf(List.of("pond " + NOT_LINEAR, "second " + NOT_BOOKED)));
    }

    @Test
    void aPlantThatCannotRunDoesNotPass() {
        PlantDesign design = design(Fault.NONE).add("broken", wiring -> new Component() {
            @Override
            public void commit(Step step) {
                throw wiring.failure("gave up");
            }
        });

        assertThatThrownBy(design::checkComponents)
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("broken gave up");
    }
}
