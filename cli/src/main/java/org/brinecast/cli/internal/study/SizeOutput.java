package org.brinecast.cli.internal.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.brinecast.cli.internal.Csv;
import org.brinecast.cli.internal.Grid;
import org.brinecast.cli.internal.Terminal;
import org.brinecast.engine.internal.verdict.Margin;
import org.brinecast.results.internal.format.JsonOutput;
import org.brinecast.results.internal.format.VerdictJson;
import org.brinecast.results.internal.outputs.OutputUnit;
import org.brinecast.results.internal.wording.Findings;
import org.brinecast.studies.internal.risk.Probability;
import org.brinecast.studies.internal.run.Summary;
import org.brinecast.studies.internal.sizing.SizeKeys;
import org.brinecast.studies.internal.sizing.SizingResult;
import org.brinecast.studies.internal.sizing.Trial;
import tools.jackson.core.JsonGenerator;

/** The findings of {@code size} on the terminal, in CSV and in JSON. */
final class SizeOutput {
    private final SizingResult result;
    private final OutputUnit unit;
    private final List<Trial> trials;

    SizeOutput(SizingResult result) {
        this.result = result;
        unit = new OutputUnit(result.unit());
        trials = result.trials().stream()
                .sorted(Comparator.comparingDouble(Trial::value))
                .toList();
    }

    static void writeBound(JsonGenerator json, Margin margin) {
        OutputUnit unit = new OutputUnit(margin.unit());
        json.writeStringProperty("series", margin.series());
        json.writeStringProperty("kind", margin.kind().spelling());
        json.writeStringProperty("unit", unit.name());
        json.writeStringProperty("side", margin.upper() ? "max" : "min");
        json.writeNumberProperty("limit", unit.typedFromSi(margin.bound()));
    }

    void writeJson(JsonGenerator json) {
        Trial chosen = result.chosen();
        boolean held = result.refusal() == null;
        // A script must not take the nearest value for an answer.
        if (result.goal() == SizeKeys.Goal.LENGTH) {
            JsonOutput.number(json, "length_m", held ? chosen.value() : Double.NaN);
        } else if (result.goal() == SizeKeys.Goal.BOREHOLES && held) {
            json.writeNumberProperty("boreholes", result.layout().size());
        } else if (result.goal() == SizeKeys.Goal.BOREHOLES) {
            json.writeNullProperty("boreholes");
        }
        json.writeBooleanProperty("held", held);
        json.writeStringProperty("verdict", result.verdict() + " " + result.reason());
        json.writeStringProperty("parameter", result.path());
        json.writeStringProperty("unit", unit.name());
        write(json, chosen);
        json.writeName("decided_by");
        if (result.beyond() == null || result.beyond().outcome().summary() == null) {
            json.writeNull();
        } else {
            Margin margin = result.deciding();
            json.writeStartObject();
            writeBound(json, margin);
            JsonOutput.number(json, "reached", new OutputUnit(margin.unit()).fromSi(margin.extreme()));
            json.writeNumberProperty("year", margin.year());
            json.writeEndObject();
        }
        json.writeObjectPropertyStart("results");
        Statistic.of(Stream.of(result.summary()))
                .forEach(each -> JsonOutput.number(json, each.name(), each.whole(result.summary())));
        result.summary().figures().rows().forEach(row -> JsonOutput.number(json, row.name(), row.whole()));
        json.writeEndObject();
        VerdictJson.findings(json, result.summary().verdict());
        VerdictJson.sources(json, result.summary().verdict());
        JsonOutput.strings(json, "warnings", Troubles.of(chosen.outcome()));
        json.writeArrayPropertyStart("trials");
        for (Trial trial : trials) {
            json.writeStartObject();
            write(json, trial);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void write(JsonGenerator json, Trial trial) {
        json.writeNumberProperty("value", unit.typedFromSi(trial.value()));
        json.writeStringProperty("status", trial.outcome().status());
        if (trial.probability() != null) {
            RiskOutput.write(json, trial.probability());
            json.writeNumberProperty("failed", trial.failed());
        }
    }

    void writeTrials(Writer out) throws IOException {
        List<Statistic> columns = Statistic.of(Stream.of(result.summary()));
        Csv.write(
                out,
                Csv.joined(
                        Stream.of("value", "status", "probability"),
                        columns.stream().map(Statistic::name),
                        Stream.of("failure", "findings")),
                trials.stream().map(trial -> {
                    Summary summary = trial.outcome().summary();
                    return Csv.joined(
                            Stream.of(
                                    Csv.number(unit.typedFromSi(trial.value())),
                                    trial.outcome().status(),
                                    trial.probability() == null
                                            ? ""
                                            : Csv.number(trial.probability().estimate())),
                            columns.stream().map(column -> summary == null ? "" : Csv.number(column.whole(summary))),
                            Stream.of(trial.outcome().failure(), Troubles.findings(trial.outcome()))
                                    .map(Csv::text));
                }));
    }

    /** As a borefield's {@code layout.file} takes it. */
    void writeLayout(Writer out) throws IOException {
        Csv.write(
                out,
                Stream.of("x", "y"),
                result.layout().stream()
                        .map(point -> Stream.of(point.x(), point.y()).map(Csv::number)));
    }

    void print(PrintWriter out) {
        Terminal.wrap(out, result.verdict());
        Terminal.wrap(out, result.reason());
        Findings.shares(result.summary().verdict()).forEach(sentence -> Terminal.wrap(out, sentence));
        out.println();
        // A column for every limit would not fit the terminal. trials.csv has them.
        List<Margin> bounds = result.bounds().stream()
                .filter(bound ->
                        bound.equals(result.deciding()) || trials.stream().anyMatch(trial -> breaks(trial, bound)))
                .toList();
        List<String> headings = new ArrayList<>(List.of("tried", "limits"));
        bounds.forEach(bound -> headings.add(bound.name()
                + (" " + new OutputUnit(bound.unit()).symbol()).stripTrailing().replaceFirst(" ", ", ")));
        if (result.allowedProbability() != null) {
            headings.add("risk, %");
        }
        new Grid(2, headings, trials.stream().map(trial -> row(trial, bounds)).toList()).print(out);
        out.println();
    }

    private static boolean breaks(Trial trial, Margin bound) {
        Summary summary = trial.outcome().summary();
        return summary != null
                && !summary.verdict().margin(bound.name()).orElseThrow().held();
    }

    private static List<String> row(Trial trial, List<Margin> bounds) {
        Summary summary = trial.outcome().summary();
        List<String> row = new ArrayList<>(List.of(trial.text(), trial.outcome().status()));
        if (summary == null) {
            row.addAll(Collections.nCopies(bounds.size(), "-"));
        } else {
            bounds.stream()
                    .map(bound -> summary.verdict().margin(bound.name()).orElseThrow())
                    .forEach(margin -> row.add(String.format(
                            Locale.ROOT, "%,.3f", new OutputUnit(margin.unit()).fromSi(margin.extreme()))));
        }
        if (trial.probability() != null) {
            row.add(Probability.percent(trial.probability().estimate()));
        }
        return row;
    }
}
