package org.brinecast.cli.internal.dispatch;

import java.util.List;
import java.util.Locale;
import org.brinecast.dispatch.internal.problem.CouplingMatrix;
import org.brinecast.dispatch.internal.problem.GroundMeter;
import org.brinecast.dispatch.internal.seasonal.Plan;
import org.brinecast.dispatch.internal.seasonal.StrategyComparison;
import org.brinecast.dispatch.internal.solve.Solution;
import org.brinecast.results.internal.format.JsonOutput;
import org.brinecast.scenarios.internal.language.HubScenario;
import tools.jackson.core.JsonGenerator;

/** The properties of {@code dispatch.json}. */
final class PlanJson {
    private static final int FORMAT = 1;

    private PlanJson() {}

    static void plan(JsonGenerator json, HubScenario scenario, Plan plan) {
        json.writeNumberProperty("format", FORMAT);
        json.writeStringProperty("name", scenario.name());
        json.writeStringProperty("currency", scenario.currency());
        figures(json, plan, scenario.keys().gap());
        JsonOutput.strings(json, "notes", scenario.notes());
    }

    private static void figures(JsonGenerator json, Plan plan, double wantedGap) {
        Solution solution = plan.solution();
        JsonOutput.number(json, "cost", solution.totals().cost());
        JsonOutput.number(json, "gap", solution.gap());
        json.writeStringProperty("status", solution.status(wantedGap).word());
        JsonOutput.number(json, "objective", solution.objective());
        JsonOutput.number(json, "bound", solution.bound());
        json.writeStringProperty("bound_of", plan.bound());
        JsonOutput.number(json, "co2_kg", solution.totals().co2());
        JsonOutput.number(json, "primary_energy_kWh", solution.totals().primaryEnergy() / PlanTables.KILOWATT_HOUR);
        if (plan.basis() != null) {
            json.writeObjectPropertyStart("balance");
            for (GroundMeter.Basis basis : GroundMeter.Basis.values()) {
                json.writeObjectPropertyStart(basis.name().toLowerCase(Locale.ROOT));
                JsonOutput.number(json, "heating_kWh", plan.heating(basis) / PlanTables.KILOWATT_HOUR);
                JsonOutput.number(json, "cooling_kWh", plan.cooling(basis) / PlanTables.KILOWATT_HOUR);
                JsonOutput.number(json, "imbalance", plan.imbalance(basis));
                json.writeEndObject();
            }
            JsonOutput.number(json, "price_per_kWh", plan.balancePrice() * PlanTables.KILOWATT_HOUR);
            json.writeEndObject();
        }
    }

    static void comparison(JsonGenerator json, List<StrategyComparison.Entry> entries, double wantedGap) {
        json.writeArrayPropertyStart("comparison");
        for (StrategyComparison.Entry entry : entries) {
            json.writeStartObject();
            json.writeStringProperty("strategy", entry.strategy().key());
            if (entry.strategy().isDayAhead()) {
                json.writeNumberProperty("seed", entry.seed());
            }
            figures(json, entry.plan(), wantedGap);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    static void matrix(JsonGenerator json, CouplingMatrix matrix) {
        JsonOutput.strings(json, "carriers", matrix.carriers());
        json.writeObjectPropertyStart("flows");
        matrix.columns().forEach((flow, entries) -> {
            json.writeArrayPropertyStart(flow);
            entries.forEach(entry -> JsonOutput.number(json, entry));
            json.writeEndArray();
        });
        json.writeEndObject();
    }
}
