package org.brinecast.cli.internal.optimize;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.brinecast.cli.internal.Csv;
import org.brinecast.results.internal.format.JsonOutput;
import org.brinecast.studies.internal.optimize.Design;
import org.brinecast.studies.internal.optimize.DesignVariable;
import org.brinecast.studies.internal.optimize.OptimizationResult;
import org.brinecast.studies.internal.optimize.Optimum;
import org.brinecast.studies.internal.run.Outcome;
import org.brinecast.studies.internal.run.ResultKey;
import org.brinecast.studies.internal.run.Summary;
import tools.jackson.core.JsonGenerator;

/** The findings of {@code optimize} in CSV and JSON. */
final class OptimizeFiles {
    private final OptimizationResult result;
    private final List<ResultKey> results;

    OptimizeFiles(OptimizationResult result) {
        this.result = result;
        results = result.goals().results();
    }

    void writeDesigns(Writer out, List<Design> designs) throws IOException {
        Csv.write(out, headings(), designs.stream().map(this::cells));
    }

    void writeSensitivity(Writer out) throws IOException {
        Csv.write(
                out,
                Csv.joined(
                        Stream.of("input", "change", "value", "first_design_status", "first_design_objective"),
                        headings()),
                result.sensitivities().stream()
                        .map(each -> Csv.joined(
                                Stream.of(
                                        Csv.text(each.input()),
                                        Csv.number(each.change()),
                                        Csv.text(each.value()),
                                        each.unchanged().status(),
                                        Csv.number(each.unchanged().results().get(0))),
                                cells(each.best()))));
    }

    private Stream<String> headings() {
        return Csv.joined(
                Stream.of("status"),
                result.variables().stream()
                        .map(variable ->
                                variable.path() + (variable.unit().isEmpty() ? "" : " [" + variable.unit() + "]")),
                results.stream().map(ResultKey::label),
                Stream.of("failure", "run"));
    }

    private Stream<String> cells(Design design) {
        return Csv.joined(
                Stream.of(design.status()),
                IntStream.range(0, design.levels().size()).mapToObj(i -> {
                    DesignVariable variable = result.variables().get(i);
                    int level = design.levels().get(i);
                    return variable.isChoice() ? Csv.text(variable.text(level)) : Csv.number(variable.number(level));
                }),
                design.results().stream().map(Csv::number),
                Stream.of(Csv.text(design.failure()), design.estimated() ? "estimate" : "full"));
    }

    void writeJson(JsonGenerator json, OptimizeFindings findings) {
        Optimum optimum = result.optimum();
        write(json, optimum.best());
        json.writeStringProperty("verdict", String.join(" ", findings.verdict()));
        json.writeBooleanProperty("converged", optimum.converged());
        json.writeNumberProperty("generations", optimum.history().size());
        json.writeNumberProperty("designs", optimum.designs().size());
        json.writeNumberProperty("estimated", optimum.estimated());
        json.writeNumberProperty("failed", optimum.failed().size());
        json.writeObjectPropertyStart("units");
        results.forEach(key -> json.writeStringProperty(key.label(), findings.unit(key)));
        json.writeEndObject();
        JsonOutput.strings(json, "warnings", findings.warnings());
        JsonOutput.objects(json, "front", optimum.front(), design -> write(json, design));
        JsonOutput.objects(json, "compared", result.compared(), design -> write(json, design));
        JsonOutput.objects(json, "sensitivity", result.sensitivities(), each -> {
            json.writeStringProperty("input", each.input());
            json.writeNumberProperty("change", each.change());
            json.writeStringProperty("value", each.value());
            write(json, each.best());
            json.writeObjectPropertyStart("first_design");
            write(json, each.unchanged());
            json.writeEndObject();
        });
    }

    private void write(JsonGenerator json, Design design) {
        write(json, design.status(), result.values(design), design.results());
    }

    private void write(JsonGenerator json, Outcome named) {
        Summary summary = named.summary();
        json.writeStringProperty("name", named.name());
        write(
                json,
                summary == null ? "failed" : result.goals().breaches(summary).isEmpty() ? "feasible" : "infeasible",
                named.values(),
                result.goals().read(named));
    }

    private void write(JsonGenerator json, String status, Map<String, String> values, List<Double> numbers) {
        JsonOutput.number(json, "objective", numbers.get(0));
        json.writeObjectPropertyStart("values");
        values.forEach((path, text) -> {
            json.writeName(path);
            if (text.matches("-?(0|[1-9]\\d*)(\\.\\d+)?")) {
                json.writeNumber(text);
            } else {
                json.writeString(text);
            }
        });
        json.writeEndObject();
        json.writeStringProperty("status", status);
        json.writeObjectPropertyStart("results");
        IntStream.range(0, results.size())
                .forEach(i -> JsonOutput.number(json, results.get(i).label(), numbers.get(i)));
        json.writeEndObject();
    }
}
