package org.brinecast.example;

import java.util.Arrays;
import org.brinecast.engine.Booking;
import org.brinecast.engine.Call;
import org.brinecast.engine.Component;
import org.brinecast.engine.ComponentType;
import org.brinecast.engine.FlowRequest;
import org.brinecast.engine.Mode;
import org.brinecast.engine.Output;
import org.brinecast.engine.ReportingYears;
import org.brinecast.engine.Si;
import org.brinecast.engine.Side;
import org.brinecast.engine.Signal;
import org.brinecast.engine.Step;
import org.brinecast.engine.Throttle;
import org.brinecast.engine.Wiring;
import org.brinecast.engine.parameter.Doc;
import org.brinecast.engine.parameter.Range;
import org.brinecast.engine.parameter.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A source with a side: an electric flow heater without losses or heat capacity.
 *
 * <pre>Q = clamp(called, 0, capacity)</pre>
 */
final class ElectricHeater implements Component {
    private static final int CALLED = 0;

    @Doc("Heats a circuit with electricity.")
    record Parameters(
            @Doc("The most heat that it gives.") @Unit("W") @Range(min = 0)
            double capacity,

            @Doc("The heat that is wanted.") @Unit("W") @Nullable
            Signal request,

            @Doc("The outlet temperature that is wanted.") @Unit(Unit.TEMPERATURE) @Nullable
            Signal setpoint) {
        Parameters {
            Call.requireOne(request, setpoint);
        }
    }

    /** Named in {@code META-INF/services/org.brinecast.engine.ComponentType}. */
    public static final class Type extends ComponentType<Parameters> {
        public Type() {
            super("electric-heater", Parameters.class, ElectricHeater::new);
        }
    }

    private final double capacity;
    private final Side side;
    private final Output heat;
    private final Output electricity;
    private final Call call;
    private final Throttle throttle;
    private final FlowRequest flowRequest;
    private final Runnable passToSide;
    private final ReportingYears years;

    /** The electricity used in each reporting year, in J. */
    private final double[] used;

    ElectricHeater(Parameters parameters, Wiring wiring) {
        capacity = parameters.capacity();
        side = wiring.side("heating");
        heat = wiring.trial("heat", "W", "Heat given to the circuit.").recorded();
        electricity = wiring.result("electricity", "W", "Electricity used.").booked(Booking.ENTERS);
        call = new Call(wiring, "", parameters.request(), parameters.setpoint(), side, Mode.HEATING, heat);
        throttle = new Throttle(heat);
        flowRequest = new FlowRequest(side);
        passToSide = Call.pass(heat, 1, side);
        wiring.onTrial(this::askForFlow).reads(call.reads()).writes(flowRequest.output());
        wiring.onTrial(this::giveHeat);

        wiring.size(capacity, "W");
        years = wiring.reportingYears();
        used = wiring.state(years.count());
        wiring.figure("energy", "kWh", "Electricity used.", this::kilowattHours);
    }

    @Override
    public void prepare(Step step) {
        throttle.reset();
        flowRequest.reset();
    }

    private void askForFlow() {
        flowRequest.set(call.askable(Math.max(0, Math.min(capacity, call.power(capacity)))));
    }

    private void giveHeat() {
        throttle.settle(CALLED, call.power(capacity), side.capacityRate() > 0 ? capacity : 0);
        call.follow(throttle.follows(CALLED));
        passToSide.run();
    }

    @Override
    public void commit(Step step) {
        electricity.set(side.heat().get());
        used[years.indexOf(step.start())] += electricity.get() * step.seconds();
    }

    private double kilowattHours(int firstYear, int endYear) {
        return Arrays.stream(used, firstYear, endYear).sum() / Si.KILOWATT_HOUR;
    }
}
