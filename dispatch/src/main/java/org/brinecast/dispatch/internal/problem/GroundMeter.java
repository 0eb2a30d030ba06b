package org.brinecast.dispatch.internal.problem;

import org.brinecast.dispatch.internal.hub.Converter;
import org.brinecast.dispatch.internal.hub.Hub;

/**
 * A weighted sum of what the ground-source converters do over a period, in J.
 *
 * @param heating the weight of those that extract heat
 * @param cooling the weight of those that inject it
 */
public record GroundMeter(Basis basis, double heating, double cooling) {
    /** Where the energy is counted. */
    public enum Basis {
        /** The heat and cold that the machines give, as in equation 32 of Liu et al. (2020). */
        DELIVERED,
        /** The heat that leaves and enters the ground. */
        GROUND
    }

    public static GroundMeter heating(Basis basis) {
        return new GroundMeter(basis, 1, 0);
    }

    public static GroundMeter cooling(Basis basis) {
        return new GroundMeter(basis, 0, 1);
    }

    /** Heating less cooling. */
    public static GroundMeter net(Basis basis) {
        return new GroundMeter(basis, 1, -1);
    }

    public double onOutput(Converter converter) {
        return switch (converter.ground()) {
            case NONE -> 0;
            case EXTRACTS -> heating;
            case INJECTS -> cooling;
        };
    }

    public double onInput(Converter converter) {
        if (basis == Basis.DELIVERED) {
            return 0;
        }
        return converter.ground() == Converter.Ground.EXTRACTS ? -heating : onOutput(converter);
    }

    public double read(Hub hub, HubSchedule schedule) {
        return hub.converters().keySet().stream()
                .mapToDouble(name -> onOutput(hub.converter(name)) * schedule.energy(schedule.output(name))
                        + onInput(hub.converter(name)) * schedule.energy(schedule.input(name)))
                .sum();
    }
}
