package org.brinecast.models.internal.load;

import org.brinecast.engine.Alert;
import org.brinecast.engine.Booking;
import org.brinecast.engine.Component;
import org.brinecast.engine.ComponentType;
import org.brinecast.engine.Input;
import org.brinecast.engine.Output;
import org.brinecast.engine.Side;
import org.brinecast.engine.Signal;
import org.brinecast.engine.Step;
import org.brinecast.engine.Wiring;
import org.brinecast.engine.internal.fusion.Fusible;
import org.brinecast.engine.parameter.Default;
import org.brinecast.engine.parameter.Doc;
import org.brinecast.engine.parameter.Range;
import org.brinecast.engine.parameter.Unit;
import org.jspecify.annotations.Nullable;

/**
 * Takes a given heat from a circuit, or gives it, at a given flow: {@code T_out = T_in − Q / (ṁ c)}. Only the difference
 * of extraction and injection acts. Without flow nothing passes, and the load is reported as unmet. Checked in
 * {@code LoadTest}.
 */
public final class GroundLoad implements Component {
    /** Registers the ground load. */
    public static final class Type extends ComponentType<Parameters> {
        public Type() {
            super("ground-load", Parameters.class, GroundLoad::new);
        }
    }

    @Doc("A known load on the ground's side of the plant. It pumps its own circuit.")
    public record Parameters(
            @Doc("The side with which it forms a circuit of two. Leave it out to list the load under circuits.")
            @Nullable
            String source,

            @Doc("The flow through the whole circuit.") @Unit("kg/s") @Range(min = 0)
            Signal flow,

            @Doc("Heat taken from the fluid.") @Unit("W") @Range(min = 0) @Default("0 W")
            Signal extraction,

            @Doc("Heat given to the fluid.") @Unit("W") @Range(min = 0) @Default("0 W")
            Signal injection,

            @Doc("For a load with both signs in one column: extraction when positive, injection when negative.")
            @Unit("W")
            @Default("0 W")
            Signal netExtraction) {}

    private final Side side;
    private final Input extractionDemand;
    private final Input injectionDemand;
    private final Input netDemand;
    private final Output extraction;
    private final Output injection;
    private final Alert withoutFlow;

    private GroundLoad(Parameters parameters, Wiring wiring) {
        side = wiring.side("fluid");
        if (parameters.source() != null) {
            side.loopWith("source", parameters.source());
        }
        Input flow = wiring.input("flow", "kg/s", parameters.flow());
        extractionDemand = wiring.input("extraction", "W", parameters.extraction());
        injectionDemand = wiring.input("injection", "W", parameters.injection());
        netDemand = wiring.input("net_extraction", "W", parameters.netExtraction());
        Output pumped = side.drive().flow();
        extraction = wiring.result("extraction", "W", "Heat taken from the fluid.")
                .booked(Booking.LEAVES)
                .booked(Booking.DELIVERED)
                .recorded();
        injection = wiring.result("injection", "W", "Heat given to the fluid.")
                .booked(Booking.ENTERS)
                .booked(Booking.DELIVERED)
                .recorded();
        withoutFlow = wiring.alert("had a load but no flow, so the load was not met");
        wiring.onTrial((Fusible) () -> pumped.set(flow.get()))
                .reads(flow)
                .writes(pumped)
                .linear();
        wiring.onTrial((Fusible) () -> side.heat().set(side.flow().get() > 0 ? given() - taken() : 0))
                .linear();
    }

    private double taken() {
        return extractionDemand.get() + Math.max(0, netDemand.get());
    }

    private double given() {
        return injectionDemand.get() + Math.max(0, -netDemand.get());
    }

    @Override
    public void commit(Step step) {
        boolean flowing = side.flow().get() > 0;
        extraction.set(flowing ? taken() : 0);
        injection.set(flowing ? given() : 0);
        if (!flowing && taken() != given()) {
            withoutFlow.raise();
        }
    }
}
