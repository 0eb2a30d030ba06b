package org.brinecast.cli.internal.study;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.brinecast.cli.internal.Grid;
import org.brinecast.cli.internal.Terminal;
import org.brinecast.results.internal.wording.Wording;
import org.brinecast.studies.internal.cases.ResultColumn;
import org.brinecast.studies.internal.cases.StudyResult;
import org.brinecast.studies.internal.run.Outcome;
import org.brinecast.studies.internal.run.Summary;
import tools.jackson.core.JsonGenerator;

/** A study's findings on the terminal and in JSON. */
final class StudyOutput {
    private static final int MOST_ROWS = 40;
    private static final Pattern HEADLINE = Pattern.compile("(.+)\\.mean_temperature\\.(min|max)");

    private final StudyResult result;
    private final CaseSheet sheet;

    StudyOutput(StudyResult result, CaseSheet sheet) {
        this.result = result;
        this.sheet = sheet;
    }

    void writeJson(JsonGenerator json) {
        json.writeStringProperty("verdict", result.verdict());
        json.writeNumberProperty("count", result.cases().count());
        json.writeNumberProperty("broken", result.cases().broken());
        json.writeNumberProperty("failed", result.cases().failed());
        sheet.writeJson(json);
    }

    void print(PrintWriter out) {
        Terminal.wrap(out, result.verdict());
        out.println();
        List<Outcome> shown = result.cases().stream().limit(MOST_ROWS).toList();
        List<ResultColumn> brine = sheet.results().stream()
                .filter(column -> HEADLINE.matcher(column.name()).matches())
                .toList();
        new Grid(
                        2,
                        Stream.concat(
                                        Stream.of("case", "limits"),
                                        brine.stream()
                                                .map(column -> HEADLINE.matcher(column.name())
                                                        .replaceAll("$1: brine $2, °C")))
                                .toList(),
                        shown.stream()
                                .map(outcome -> Stream.concat(
                                                Stream.of(outcome.name(), limits(outcome)),
                                                brine.stream()
                                                        .map(column ->
                                                                number(column.value(outcome), column.decimals())))
                                        .toList())
                                .toList())
                .print(out);
        out.println();
        for (StudyResult.Table table : result.tables()) {
            boolean references = table.columns().stream()
                    .anyMatch(column -> !column.reference().isEmpty());
            Terminal.wrap(out, table.title() + (references ? " (reference values in brackets)" : ""));
            grid(table.columns(), shown).print(out);
            out.println();
        }
        if (result.cases().count() > MOST_ROWS) {
            out.println("These are the first " + MOST_ROWS + " cases. cases.csv has all.");
        }
    }

    private static String limits(Outcome outcome) {
        Summary summary = outcome.summary();
        if (summary == null) {
            return "failed to run";
        }
        OptionalInt year = summary.verdict().firstBrokenYear();
        return year.isPresent()
                ? "broken in year " + year.getAsInt()
                : summary.verdict().limits().isEmpty() ? "none" : "held";
    }

    private static Grid grid(List<ResultColumn> columns, List<Outcome> cases) {
        List<List<String>> rows = new ArrayList<>();
        if (columns.stream().anyMatch(column -> !column.unit().isEmpty())) {
            rows.add(Stream.concat(Stream.of(""), columns.stream().map(ResultColumn::unit))
                    .toList());
        }
        IntStream.range(0, cases.size())
                .forEach(i -> rows.add(Stream.concat(
                                Stream.of(cases.get(i).name()),
                                columns.stream()
                                        .map(column -> number(column.value(cases.get(i)), column.decimals())
                                                + (column.reference().isEmpty()
                                                        ? ""
                                                        : " ("
                                                                + number(
                                                                        column.reference()
                                                                                .get(i),
                                                                        column.decimals()) + ")")))
                        .toList()));
        return new Grid(
                1,
                Stream.concat(Stream.of("case"), columns.stream().map(ResultColumn::name))
                        .toList(),
                rows);
    }

    private static String number(double value, int decimals) {
        return Double.isFinite(value) ? Wording.fixed(value, decimals) : "-";
    }
}
