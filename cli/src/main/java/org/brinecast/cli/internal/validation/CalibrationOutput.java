package org.brinecast.cli.internal.validation;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.brinecast.cli.internal.Grid;
import org.brinecast.cli.internal.Terminal;
import org.brinecast.cli.internal.report.Html;
import org.brinecast.cli.internal.report.Page;
import org.brinecast.results.internal.format.JsonOutput;
import org.brinecast.results.internal.outputs.OutputUnit;
import org.brinecast.results.internal.wording.Findings;
import org.brinecast.results.internal.wording.Wording;
import org.brinecast.scenarios.internal.binding.Parameter;
import org.brinecast.studies.internal.calibration.Calibration;
import org.brinecast.studies.internal.calibration.Estimate;
import org.brinecast.studies.internal.calibration.Fit;
import org.brinecast.studies.internal.validation.Grade;
import org.brinecast.studies.internal.validation.ValidationCase;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;

/** A calibration on the terminal, as JSON, as a page and as a scenario. */
record CalibrationOutput(Calibration calibration) {
    private static final MathContext DIGITS = new MathContext(4);

    List<String> warnings() {
        return Stream.concat(calibration.warnings().stream(), Findings.warnings(calibration.run()).stream())
                .toList();
    }

    private List<String> sentences() {
        boolean heldOut = calibration.outcomes().stream().allMatch(outcome -> outcome.heldOut() != null);
        List<String> sentences = new ArrayList<>(Scores.sentences(
                (heldOut ? "On the held-out period" : "On the fitted period") + ", the calibrated model",
                calibration.outcomes().stream()
                        .map(outcome -> outcome.judged().after())
                        .toList()));
        sentences.add("The fit saw " + calibration.fitted() + ", and took "
                + calibration.fit().runs() + " runs.");
        return sentences;
    }

    private Grid parameters() {
        List<List<String>> rows = new ArrayList<>();
        for (int i = 0; i < calibration.parameters().size(); i++) {
            Parameter parameter = calibration.parameters().get(i);
            Estimate estimate = calibration.fit().estimates().get(i);
            DoubleFunction<String> shown = si -> new BigDecimal(parameter.inWrittenUnit(si), DIGITS)
                    .stripTrailingZeros()
                    .toPlainString();
            String interval = Double.isFinite(estimate.margin()) && estimate.determined()
                    ? shown.apply(estimate.low()) + " to " + shown.apply(estimate.high())
                    : Double.isNaN(estimate.margin()) ? "on its bound" : "not determined";
            rows.add(List.of(
                    parameter.path(),
                    parameter.writtenUnit(),
                    parameter.value() == null ? "–" : shown.apply(parameter.value()),
                    shown.apply(estimate.value()),
                    interval,
                    shown.apply(estimate.unknown().min()) + " to "
                            + shown.apply(estimate.unknown().max())));
        }
        return new Grid(2, List.of("parameter", "unit", "before", "fitted", "95 % interval", "bounds"), rows);
    }

    private Grid errors() {
        List<List<String>> rows = new ArrayList<>();
        BiConsumer<String, Calibration.@Nullable Change> add = (period, change) -> {
            if (change != null) {
                rows.add(Scores.row(change.before(), change.before().series(), period + ", before"));
                rows.add(Scores.row(change.after(), change.after().series(), period + ", after"));
            }
        };
        for (Calibration.Outcome outcome : calibration.outcomes()) {
            add.accept("fitted", outcome.fitted());
            add.accept("held out", outcome.heldOut());
        }
        return new Grid(2, Scores.headings("series", "period"), rows);
    }

    void print(PrintWriter out) {
        out.println(Terminal.plain(calibration.source().name()));
        out.println();
        parameters().print(out);
        out.println();
        errors().print(out);
        out.println();
        sentences().forEach(sentence -> Terminal.wrap(out, sentence));
        calibration.source().notes().forEach(note -> Terminal.wrap(out, "Note: " + note));
    }

    /** With its file names counting from the folder where it will stand. */
    String scenario(Path folder) {
        StringBuilder text = new StringBuilder("# Fitted to "
                + calibration.source().keys().measured().file().shownName().replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", " ")
                + ", from " + calibration.fitted() + ":\n");
        calibration
                .parameters()
                .forEach(parameter -> text.append("#   ")
                        .append(Terminal.plain(parameter.path()))
                        .append('\n'));
        return text + calibration.scenario().text(folder);
    }

    Page page() throws IOException {
        Page page = new Page("Calibration report", calibration.source().name());
        Html html = page.body();
        page.verdict(calibration.verdict() != Grade.FAIL, sentences());
        html.list("notes", calibration.source().notes());
        html.warnings(warnings());
        html.element("h2", "Fitted parameters");
        parameters().write(html);
        html.caption("Errors persist from one point to the next, so the intervals count the fitted points as "
                + Wording.fixed(calibration.fit().independentPoints(), 0)
                + " independent ones. They take the model and its other inputs as right.");
        if (!calibration.fit().correlations().isEmpty()) {
            html.table(
                    2,
                    List.of("parameter", "and", "correlation"),
                    calibration.fit().correlations().stream()
                            .map(pair -> List.of(pair.first(), pair.second(), Wording.fixed(pair.coefficient(), 3)))
                            .toList());
        }
        CaseReport report = new CaseReport(html, calibration.source());
        report.errors(errors());
        for (Calibration.Outcome outcome : calibration.outcomes()) {
            report.plots(outcome.after(), outcome.before(), calibration.fitted());
        }
        report.inputs(calibration.scenario());
        return page;
    }

    void writeJson(Writer out) throws IOException {
        ValidationCase source = calibration.source();
        JsonOutput.indented(out, json -> {
            json.writeNumberProperty("format", Commands.FORMAT);
            json.writeStringProperty("name", source.name());
            json.writeStringProperty("verdict", calibration.verdict().word());
            json.writeObjectPropertyStart("fit");
            CaseReport.span(json, calibration.fitted());
            json.writeNumberProperty("runs", calibration.fit().runs());
            JsonOutput.number(json, "independent_points", calibration.fit().independentPoints());
            json.writeEndObject();
            json.writeArrayPropertyStart("parameters");
            calibration.fit().estimates().forEach(estimate -> write(json, estimate));
            json.writeEndArray();
            json.writeArrayPropertyStart("correlations");
            for (Fit.Correlation pair : calibration.fit().correlations()) {
                json.writeStartObject();
                JsonOutput.strings(json, "paths", List.of(pair.first(), pair.second()));
                JsonOutput.number(json, "coefficient", pair.coefficient());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeArrayPropertyStart("comparisons");
            for (Calibration.Outcome outcome : calibration.outcomes()) {
                json.writeStartObject();
                Scores.identify(json, outcome.judged().after());
                write(json, "fitted", outcome.fitted());
                write(json, "held_out", outcome.heldOut());
                json.writeEndObject();
            }
            json.writeEndArray();
            CaseReport.describe(json, source.longGaps(), source.notes(), warnings());
        });
    }

    private static void write(JsonGenerator json, Estimate estimate) {
        OutputUnit unit = new OutputUnit(estimate.unknown().unit());
        json.writeStartObject();
        json.writeStringProperty("path", estimate.unknown().name());
        json.writeStringProperty("unit", unit.name());
        JsonOutput.number(json, "value", unit.typedFromSi(estimate.value()));
        JsonOutput.number(json, "low", unit.fromSi(estimate.low()));
        JsonOutput.number(json, "high", unit.fromSi(estimate.high()));
        JsonOutput.number(json, "min", unit.typedFromSi(estimate.unknown().min()));
        JsonOutput.number(json, "max", unit.typedFromSi(estimate.unknown().max()));
        json.writeBooleanProperty("on_bound", estimate.onBound());
        json.writeEndObject();
    }

    private static void write(JsonGenerator json, String period, Calibration.@Nullable Change change) {
        if (change == null) {
            json.writeNullProperty(period);
            return;
        }
        json.writeObjectPropertyStart(period);
        Scores.write(json, change.after());
        json.writeObjectPropertyStart("before");
        Scores.write(json, change.before());
        json.writeEndObject();
        json.writeEndObject();
    }
}
