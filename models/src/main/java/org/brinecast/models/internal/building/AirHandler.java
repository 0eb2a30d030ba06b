package org.brinecast.models.internal.building;

import static org.brinecast.models.internal.common.Bounds.atLeast;
import static org.brinecast.models.internal.common.Bounds.atMost;

import java.util.Objects;
import org.brinecast.engine.Input;
import org.brinecast.engine.Wiring;
import org.brinecast.engine.parameter.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A balanced air handling unit. With the outdoor air at T_o and the extract air at T_e:
 *
 * <pre>
 * recovered rise = min(η (T_e − T_o), T_heated to − T_o, T_e − T_min exhaust), at least 0
 * T_supply = T_o + rise, then heated or cooled by the coils to within their two set-points
 * </pre>
 *
 * <p>The air is dry, and the fans add no heat. Checked in {@code BuildingTest}.
 */
final class AirHandler {
    private final double fullRate;
    private final double efficiency;
    private final double minExhaust;
    private final Input speed;
    private final Input heatedTo;
    private final @Nullable Input cooledTo;

    /** The air's capacity rate in this step, in W/K. */
    double rate;
    /** The supply air's temperature if the coils get what they need, in K. */
    double supply;
    /** What the coils need, in W: heat if positive, cold if negative. */
    double coil;

    AirHandler(BuildingParameters.Ventilation parameters, double floorArea, Wiring wiring) {
        fullRate = parameters.flow() * floorArea * Building.AIR_HEAT_CAPACITY;
        efficiency = parameters.heatRecovery();
        minExhaust = Objects.requireNonNullElse(parameters.minExhaust(), 0.0);
        speed = wiring.input("ventilation.speed", Unit.NONE, parameters.speed());
        heatedTo = wiring.input("ventilation.heated_to", Unit.TEMPERATURE, parameters.heatedTo());
        cooledTo = parameters.cooledTo() == null
                ? null
                : wiring.input("ventilation.cooled_to", Unit.TEMPERATURE, parameters.cooledTo());
    }

    void prepare(double outdoor, double extract) {
        rate = fullRate * speed.get();
        double rise = atMost(efficiency * (extract - outdoor), atMost(heatedTo.get() - outdoor, extract - minExhaust));
        double recovered = outdoor + atLeast(rise, 0);
        supply = Math.max(heatedTo.get(), cooledTo == null ? recovered : atMost(recovered, cooledTo.get()));
        coil = rate * (supply - recovered);
    }
}
