package org.brinecast.results.internal.format;

import static org.brinecast.results.internal.format.JsonOutput.number;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.brinecast.engine.internal.run.RunResult;
import org.brinecast.engine.internal.run.RunResult.EnergyBalance;
import org.brinecast.engine.internal.run.RunResult.Occurrence;
import org.brinecast.engine.internal.run.RunResult.Statistics;
import org.brinecast.engine.internal.run.RunResult.Year;
import org.brinecast.engine.internal.run.Variable;
import org.brinecast.results.internal.outputs.OutputUnit;
import org.brinecast.results.internal.outputs.Outputs;
import tools.jackson.core.JsonGenerator;

/** Writes {@code summary.json}, as this module's README specifies it. */
public final class SummaryFile {
    private static final int FORMAT = 1;

    private SummaryFile() {}

    /** Flushes {@code out} and leaves it open. */
    public static void write(Writer out, RunResult result, Provenance provenance) throws IOException {
        JsonOutput.indented(out, json -> {
            json.writeNumberProperty("format", FORMAT);
            json.writeStringProperty("name", provenance.scenarioName());
            json.writeStringProperty("program_version", provenance.programVersion());
            JsonOutput.strings(json, "notes", provenance.notes());

            json.writeObjectPropertyStart("period");
            time(json, "start", result.period().start());
            time(json, "end", result.period().end());
            json.writeNumberProperty("step_s", result.period().stepSeconds());
            json.writeEndObject();

            VerdictJson.write(json, result);

            json.writeArrayPropertyStart("warnings");
            result.alerts().forEach(alert -> warning(json, alert));
            json.writeEndArray();

            number(json, "energy_balance_error", result.energy().error());
            ledger(json, result.energy());

            FigureTables.write(json, result.figures());
            json.writeObjectPropertyStart("units");
            for (Variable variable : result.variables()) {
                json.writeStringProperty(variable.name(), new OutputUnit(variable.unit()).name());
            }
            json.writeEndObject();

            json.writeArrayPropertyStart("years");
            result.years().forEach(year -> year(json, year, result.variables()));
            json.writeEndArray();
        });
    }

    private static void year(JsonGenerator json, Year year, List<Variable> variables) {
        json.writeStartObject();
        json.writeNumberProperty("year", year.year());
        time(json, "start", year.start());
        time(json, "end", year.end());
        json.writeObjectPropertyStart("series");
        for (Variable variable : variables) {
            OutputUnit unit = new OutputUnit(variable.unit());
            Statistics statistics = Outputs.statistics(year, variable.name());
            json.writeObjectPropertyStart(variable.name());
            number(json, "min", unit.fromSi(statistics.min()));
            number(json, "mean", unit.fromSi(statistics.mean()));
            number(json, "max", unit.fromSi(statistics.max()));
            if (unit.isPower()) {
                number(json, "energy_kWh", OutputUnit.kilowattHours(Outputs.energy(year, variable.name())));
            }
            json.writeEndObject();
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    private static void warning(JsonGenerator json, Occurrence alert) {
        json.writeStartObject();
        json.writeStringProperty("subject", alert.subject());
        json.writeStringProperty("condition", alert.condition());
        time(json, "first", alert.first());
        number(json, "hours", OutputUnit.hours(alert.seconds()));
        json.writeEndObject();
    }

    private static void ledger(JsonGenerator json, EnergyBalance energy) {
        json.writeObjectPropertyStart("ledger");
        json.writeObjectPropertyStart("entries_kWh");
        energy.entries().forEach((name, joules) -> number(json, name, OutputUnit.kilowattHours(joules)));
        json.writeEndObject();
        number(json, "stored_kWh", OutputUnit.kilowattHours(energy.stored()));
        number(json, "delivered_kWh", OutputUnit.kilowattHours(energy.delivered()));
        json.writeEndObject();
    }

    private static void time(JsonGenerator json, String name, long time) {
        json.writeStringProperty(name, Timestamps.shortest(time));
    }
}
