package org.brinecast.models.internal.common;

import static org.brinecast.models.internal.common.Bounds.atMost;
import static org.brinecast.models.internal.common.Bounds.within;

import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.brinecast.engine.Call;
import org.brinecast.engine.FlowRequest;
import org.brinecast.engine.Input;
import org.brinecast.engine.Mode;
import org.brinecast.engine.Output;
import org.brinecast.engine.Side;
import org.brinecast.engine.Signal;
import org.brinecast.engine.Slope;
import org.brinecast.engine.Throttle;
import org.brinecast.engine.Wiring;
import org.jspecify.annotations.Nullable;

/**
 * A source without heat capacity that heats one side, as far as its capacity and its own temperature allow.
 *
 * <pre>Q = min(called, enable · capacity, ṁ c (T_hottest − T_in))</pre>
 */
public final class Heater {
    private static final int CALLED = 0;
    private static final int OUTLET_BOUND = 1;

    /** The keys by which a source is told what to do: see {@link Call} and {@link Enable}. */
    public interface Orders {
        @Nullable
        Signal request();

        @Nullable
        Signal setpoint();

        @Nullable
        Signal enable();
    }

    private final Side side;
    private final Input capacity;
    private final DoubleSupplier hottest;
    private final Output heat;
    private final Enable enable;
    private final FlowRequest claim;
    private final Slope onInlet;
    private final Call call;
    private final Throttle throttle;
    private final Runnable passToSide;

    /**
     * Declares the side {@code heating} and the output {@code heat}.
     *
     * @param capacity one of the component's inputs, in W
     * @param hottest the warmest outlet, in K
     */
    public Heater(Wiring wiring, Orders orders, Input capacity, DoubleSupplier hottest) {
        this.capacity = capacity;
        this.hottest = hottest;
        side = wiring.side("heating");
        heat = wiring.trial("heat", "W", "Heat given to the circuit.").recorded();
        onInlet = heat.slopeOn(side.inlet());
        call = new Call(wiring, "", orders.request(), orders.setpoint(), side, Mode.HEATING, heat);
        throttle = new Throttle(heat);
        passToSide = Call.pass(heat, 1, side);
        enable = new Enable(wiring, "enable", orders.enable());
        claim = new FlowRequest(side);
        wiring.onTrial(this::ask)
                .reads(Stream.of(Stream.of(call.reads()), Stream.of(capacity), enable.reads())
                        .flatMap(reads -> reads)
                        .toArray(Input[]::new))
                .writes(claim.output())
                .linear();
        wiring.onTrial(this::evaluate);
    }

    /** In W. */
    public double heat() {
        return heat.get();
    }

    /** In K. */
    public double inletTemperature() {
        return side.inlet().get();
    }

    public void prepare() {
        throttle.reset();
        claim.reset();
    }

    private double available() {
        return capacity.get() * enable.share();
    }

    private void ask() {
        double available = available();
        claim.set(call.askable(within(call.power(available), 0, available)));
    }

    private void evaluate() {
        double rate = side.capacityRate();
        double possible = rate * (hottest.getAsDouble() - side.inlet().get());
        double available = available();
        double called = call.power(available);
        throttle.settle(called <= possible ? CALLED : OUTLET_BOUND, atMost(called, possible), rate > 0 ? available : 0);
        call.follow(throttle.follows(CALLED));
        onInlet.set(throttle.follows(OUTLET_BOUND) ? -rate : 0);
        passToSide.run();
    }
}
