package org.brinecast.cli.internal.export;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashSet;
import java.util.List;
import org.brinecast.engine.internal.run.Variable;
import org.brinecast.results.internal.format.JsonOutput;
import org.brinecast.results.internal.format.ResultsReader;
import org.brinecast.results.internal.outputs.OutputUnit;

/** Series, or the list of them, as one JSON object. A series that was asked for twice appears once. */
final class JsonExport {
    private JsonExport() {}

    static void list(Writer out, ResultsReader reader, List<Variable> variables) throws IOException {
        JsonOutput.indented(out, json -> {
            JsonOutput.strings(json, "notes", reader.provenance().notes());
            json.writeObjectPropertyStart("series");
            for (Variable variable : new LinkedHashSet<>(variables)) {
                json.writeObjectPropertyStart(variable.name());
                json.writeStringProperty("unit", new OutputUnit(variable.unit()).name());
                json.writeBooleanProperty("recorded", reader.isRecorded(variable.name()));
                json.writeStringProperty("description", variable.description());
                json.writeEndObject();
            }
            json.writeEndObject();
        });
    }

    static void values(Writer out, ResultsReader reader, List<Variable> columns) throws IOException {
        TimeColumn times = new TimeColumn(reader);
        JsonOutput.compact(out, json -> {
            JsonOutput.strings(json, "notes", reader.provenance().notes());
            json.writeNumberProperty("interval_s", reader.intervalSeconds());
            json.writeArrayPropertyStart("time");
            for (int row = 0; row < times.rows(); row++) {
                json.writeString(times.text(row));
            }
            json.writeEndArray();
            json.writeObjectPropertyStart("series");
            for (Variable variable : new LinkedHashSet<>(columns)) {
                json.writeObjectPropertyStart(variable.name());
                json.writeStringProperty("unit", new OutputUnit(variable.unit()).name());
                json.writeArrayPropertyStart("values");
                for (double value : reader.values(variable.name(), 0, times.rows())) {
                    JsonOutput.number(json, value);
                }
                json.writeEndArray();
                json.writeEndObject();
            }
            json.writeEndObject();
        });
    }
}
