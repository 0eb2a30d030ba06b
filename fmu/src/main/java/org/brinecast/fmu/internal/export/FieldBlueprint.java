package org.brinecast.fmu.internal.export;

import static org.brinecast.engine.Si.HOUR;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.brinecast.engine.parameter.Unit;
import org.brinecast.models.internal.borehole.GroupDesign;
import org.brinecast.models.internal.borehole.PlainCollector;
import org.brinecast.models.internal.borehole.ResistanceTable;
import org.brinecast.models.internal.field.ReducedField;
import org.brinecast.models.internal.ground.GroundResponse;

/** Makes a field's FMU from {@code field.h}, which is its model, and the data that this writes as C. */
public final class FieldBlueprint {
    private static final double YEAR = 8760 * HOUR;
    private static final int NUMBERS_IN_A_LINE = 5;

    private final StringBuilder data =
            new StringBuilder("/* The field's data in SI units, written by brinecast. field.h explains them. */\n");

    private FieldBlueprint() {}

    /** The field must be {@linkplain ReducedField#requireExportable exportable}. */
    public static Blueprint of(String name, ReducedField field) {
        GroupDesign boreholes = field.boreholes();
        double undisturbed = boreholes.undisturbed();
        double specificHeat = boreholes.fluid().heatCapacity(undisturbed);
        FieldBlueprint writer = new FieldBlueprint();
        writer.define("UNDISTURBED", undisturbed);
        writer.define("SPECIFIC_HEAT", specificHeat);
        writer.define("BOREHOLES", (double) boreholes.count());
        writer.define("TOTAL_LENGTH", boreholes.count() * boreholes.length());
        Double given = boreholes.interior().resistance();
        if (given != null) {
            writer.define("GIVEN_RESISTANCE", given);
        }
        writer.ground(field);
        PlainCollector collector = PlainCollector.of(boreholes);
        if (collector != null) {
            writer.collector(collector);
        }
        return new Blueprint(
                name,
                String.format(
                        Locale.ROOT,
                        "A field of %d boreholes of %.1f m, in ground of %.2f K. Its brine is %s, with %.1f J/(kg K).",
                        boreholes.count(),
                        boreholes.length(),
                        undisturbed,
                        boreholes.fluid().name(),
                        specificHeat),
                "This FMU needs only the C standard library, with its mathematical functions (libm).\n",
                List.of(
                        new Blueprint.Port(
                                "inlet_temperature", Unit.TEMPERATURE, "The brine that enters the field.", undisturbed),
                        new Blueprint.Port("mass_flow", "kg/s", "The flow through the whole field.", 0)),
                List.of(
                        new Blueprint.Port(
                                "outlet_temperature",
                                Unit.TEMPERATURE,
                                "The brine that leaves, as its mean over the last step. Without flow, the standing brine.",
                                0),
                        new Blueprint.Port(
                                "wall_temperature",
                                Unit.TEMPERATURE,
                                "The boreholes' wall, as its mean over the last step.",
                                0)),
                HOUR,
                YEAR,
                Blueprint.source("field.h"),
                Map.of(
                        "field_data.h", writer.data.toString(),
                        "chain.h", Blueprint.source("chain.h"),
                        "collector.h", Blueprint.source("collector.h")),
                Map.of());
    }

    private void ground(ReducedField field) {
        GroundResponse response = field.response();
        count("TERMS", response.terms());
        array("RATES", response.terms(), response::rate);
        array("GROUND_RESISTANCES", response.terms(), response::resistance);
        array("DRIFTS", response.terms(), field::drift);
    }

    private void collector(PlainCollector collector) {
        count("NODES", collector.capacities().size());
        define("BRINE_CAPACITY", collector.brineCapacity());
        define("HALF_WALL", collector.halfWall());
        define("RING", collector.ring());
        define("NEAR_GROUND", collector.nearGround());
        array("CAPACITIES", collector.capacities());
        array("FROZEN_CAPACITIES", collector.frozenCapacities());
        array("LATENT_HEATS", collector.latentHeats());
        ResistanceTable table = collector.resistances();
        if (table != null) {
            array("LOG_REYNOLDS", table.logReynolds());
            array("TEMPERATURES", table.temperatures());
            array("FLOW_TEMPERATURES", table.flowTemperatures());
            array("REYNOLDS_PER_FLOW", table.reynoldsPerFlow());
            array("RESISTIVITIES", table.resistivities());
            // The one large table, which has no use for more digits.
            array("RESISTANCES", table.values().stream().map(Double::floatValue).toList());
        }
        PlainCollector.Water water = collector.water();
        if (water != null) {
            array("OF_FILL", Objects.requireNonNull(table).ofFill());
            define("ICE_CONDUCTIVITY", water.iceConductivity());
            if (water.given() != null) {
                define("GIVEN_WATER_CONDUCTIVITY", water.given());
            } else {
                define("WARMEST_WATER", water.warmest());
                array("WATER_DENSITIES", water.densities());
                array("WATER_CONDUCTIVITIES", water.conductivities());
                array("WATER_MOBILITIES", water.mobilities());
            }
        }
    }

    private void count(String name, int value) {
        data.append("#define " + name + " " + value + "\n");
    }

    private void define(String name, double value) {
        data.append("#define " + name + " " + value + "\n");
    }

    private void array(String name, int size, IntToDoubleFunction values) {
        array(name, IntStream.range(0, size).mapToDouble(values).boxed().toList());
    }

    private void array(String name, List<? extends Number> values) {
        data.append("static const double " + name + "[] = {");
        for (int i = 0; i < values.size(); i++) {
            data.append(i % NUMBERS_IN_A_LINE == 0 ? "\n    " : " ")
                    .append(values.get(i))
                    .append(',');
        }
        data.append("\n};\n");
    }
}
