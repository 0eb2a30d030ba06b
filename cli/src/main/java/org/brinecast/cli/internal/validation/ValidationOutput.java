package org.brinecast.cli.internal.validation;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.brinecast.cli.internal.Grid;
import org.brinecast.cli.internal.Terminal;
import org.brinecast.cli.internal.report.Html;
import org.brinecast.cli.internal.report.Page;
import org.brinecast.results.internal.folder.ResultFolder;
import org.brinecast.results.internal.format.JsonOutput;
import org.brinecast.studies.internal.validation.Grade;
import org.brinecast.studies.internal.validation.PairedMeans;
import org.brinecast.studies.internal.validation.Validation;

/** A batch of validations on the terminal, as JSON and as a page. The keys name each case's folder. */
record ValidationOutput(Map<String, CaseSummary> cases) {
    static Page page(Validation validation, CaseSummary summary) throws IOException {
        Page page = new Page("Validation report", summary.name());
        Html html = page.body();
        page.verdict(Grade.of(summary.scores()) != Grade.FAIL, Scores.sentences("The model", summary.scores()));
        html.list("notes", summary.notes());
        html.warnings(summary.warnings());
        CaseReport report = new CaseReport(html, validation.source());
        report.errors(new Grid(
                1,
                Scores.headings("series"),
                summary.scores().stream()
                        .map(score -> Scores.row(score, score.series()))
                        .toList()));
        for (PairedMeans pairs : validation.pairs()) {
            report.plots(pairs, null, null);
        }
        report.inputs(validation.source().scenario());
        return page;
    }

    long count(String verdict) {
        return cases.values().stream()
                .filter(one -> one.verdict().equals(verdict))
                .count();
    }

    boolean passed() {
        return count("fail") + count("broken") == 0;
    }

    /** The verdict, and then each failure. */
    private List<String> sentences() {
        if (cases.size() == 1 && count("broken") == 0) {
            return Scores.sentences(
                    "The model", cases.values().iterator().next().scores());
        }
        List<String> counts = new ArrayList<>();
        BiConsumer<String, String> count = (verdict, words) -> {
            if (count(verdict) > 0) {
                counts.add(count(verdict) + " " + words);
            }
        };
        count.accept("pass", "passed");
        count.accept("fail", "failed");
        count.accept("reported", "had no tolerance to meet");
        count.accept("broken", "could not be compared");
        List<String> sentences =
                new ArrayList<>(List.of("Of " + cases.size() + " cases, " + String.join(", ", counts) + "."));
        cases.forEach((key, one) -> one.scores().stream()
                .filter(score -> score.verdict() == Grade.FAIL)
                .forEach(score -> sentences.add(key + " fails: " + Scores.finding(score) + ".")));
        return sentences;
    }

    private Grid table() {
        List<String> headings = Scores.headings("case", "series");
        List<List<String>> rows = new ArrayList<>();
        cases.forEach((key, one) -> {
            one.scores().forEach(score -> rows.add(Scores.row(score, key, score.series())));
            if (one.isBroken()) {
                List<String> row = new ArrayList<>(Collections.nCopies(headings.size(), ""));
                row.set(0, key);
                row.set(row.size() - 1, one.verdict());
                rows.add(row);
            }
        });
        return new Grid(2, headings, rows);
    }

    void print(PrintWriter out) {
        table().print(out);
        out.println();
        sentences().forEach(sentence -> Terminal.wrap(out, sentence));
        cases.forEach((key, one) -> one.notes()
                .forEach(note -> Terminal.wrap(out, "Note" + (cases.size() > 1 ? " on " + key : "") + ": " + note)));
    }

    void writeJson(Writer out) throws IOException {
        JsonOutput.indented(out, json -> {
            json.writeNumberProperty("format", Commands.FORMAT);
            json.writeBooleanProperty("passed", passed());
            json.writeArrayPropertyStart("cases");
            cases.values().forEach(one -> one.write(json));
            json.writeEndArray();
        });
    }

    /** The table, with a link to each case's own page. */
    Page overview() {
        Page page = new Page("Validation report", "All cases");
        Html html = page.body();
        page.verdict(passed(), sentences());
        html.warnings(
                cases.values().stream().flatMap(one -> one.problems().stream()).toList());
        html.element("h2", "Errors");
        table().write(html);
        html.caption("An error is the model less the measurement.").element("h2", "Plots and inputs");
        Map<String, String> links = new LinkedHashMap<>();
        cases.forEach((key, one) -> {
            if (!one.isBroken()) {
                links.put(key + ": " + one.name(), key + "/" + ResultFolder.REPORT);
            }
        });
        html.links(links);
        return page;
    }
}
