package org.brinecast.cli.internal.days;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.brinecast.cli.internal.Csv;
import org.brinecast.cli.internal.Grid;
import org.brinecast.cli.internal.Terminal;
import org.brinecast.cli.internal.report.Html;
import org.brinecast.cli.internal.report.Page;
import org.brinecast.cli.internal.report.Plot;
import org.brinecast.dispatch.internal.days.TypicalDays;
import org.brinecast.results.internal.format.JsonOutput;
import tools.jackson.core.JsonGenerator;

/** Typical and extreme days on the terminal, in files and in a report. */
final class DaysOutput {
    private static final int FORMAT = 1;
    private static final int MOST_EXTREMES_SHOWN = 5;
    private static final int MOST_POINTS = 4000;

    /** A day that stands for its members. {@code real} is the member nearest to their mean. */
    private record Day(String name, List<Integer> members, int real) {}

    private final String file;
    private final DayTable table;
    private final TypicalDays found;
    private final List<Day> typical = new ArrayList<>();
    /** The farthest out first. */
    private final List<Day> extreme = new ArrayList<>();

    DaysOutput(String file, DayTable table, TypicalDays found) {
        this.file = file;
        this.table = table;
        this.found = found;
        found.typical()
                .forEach(day -> typical.add(new Day("typical " + (typical.size() + 1), day.days(), day.nearest())));
        found.extreme().stream()
                .sorted(Comparator.comparingDouble(day -> -found.distances().get(day)))
                .forEachOrdered(day -> extreme.add(new Day("extreme " + (extreme.size() + 1), List.of(day), day)));
    }

    private Stream<Day> all() {
        return Stream.concat(typical.stream(), extreme.stream());
    }

    private Stream<Day> shown() {
        return all().limit(typical.size() + (long) MOST_EXTREMES_SHOWN);
    }

    private List<String> verdict() {
        return List.of(
                String.format(
                        Locale.ROOT,
                        "Of %d days, %d are extreme and the rest are of %d typical kinds.",
                        table.labels().size(),
                        extreme.size(),
                        typical.size()),
                String.format(
                        Locale.ROOT,
                        "A day is extreme beyond a distance of %.3f from its group's centre, and %d are ultra-extreme,"
                                + " beyond %.3f.",
                        found.boxPlot().fence(),
                        found.extreme().stream().filter(found::isUltraExtreme).count(),
                        found.boxPlot().outerFence()));
    }

    private Grid grid(Stream<Day> days) {
        return new Grid(
                2,
                List.of("", "nearest real day", "stands for", "distance"),
                days.map(day -> List.of(
                                day.name(),
                                table.labels().get(day.real()),
                                day.members().size() + (day.members().size() == 1 ? " day" : " days"),
                                extreme.contains(day)
                                        ? String.format(
                                                Locale.ROOT,
                                                "%.3f",
                                                found.distances().get(day.real()))
                                        : ""))
                        .toList());
    }

    void print(PrintWriter out) {
        verdict().forEach(sentence -> Terminal.wrap(out, sentence));
        Terminal.wrap(out, "Columns: " + String.join(", ", table.headings()));
        out.println();
        grid(shown()).print(out);
        if (extreme.size() > MOST_EXTREMES_SHOWN) {
            out.println("and " + (extreme.size() - MOST_EXTREMES_SHOWN) + " more");
        }
        out.println();
    }

    private double[] hours() {
        return IntStream.range(0, table.profiles().steps())
                .mapToDouble(step -> step * table.step() / 3600.0)
                .toArray();
    }

    void writeProfiles(Writer out) throws IOException {
        Csv.write(
                out,
                Stream.concat(Stream.of("profile", "weight", "hour"), table.headings().stream()),
                all().flatMap(this::rows));
    }

    private Stream<Stream<String>> rows(Day day) {
        double[] hours = hours();
        List<double[]> columns = IntStream.range(0, table.headings().size())
                .mapToObj(column -> table.profiles().mean(column, day.members()))
                .toList();
        return IntStream.range(0, hours.length)
                .mapToObj(step -> Stream.concat(
                        Stream.of(day.name(), Csv.number(day.members().size()), Csv.number(hours[step])),
                        columns.stream().map(column -> Csv.number(column[step]))));
    }

    void writeCalendar(Writer out) throws IOException {
        String[] profiles = new String[table.labels().size()];
        all().forEach(day -> day.members().forEach(member -> profiles[member] = day.name()));
        Csv.write(
                out,
                Stream.of("day", "profile", "distance"),
                IntStream.range(0, profiles.length)
                        .mapToObj(day -> Stream.of(
                                table.labels().get(day),
                                profiles[day],
                                Csv.number(found.distances().get(day)))));
    }

    void writeJson(Writer out) throws IOException {
        JsonOutput.indented(out, json -> {
            json.writeNumberProperty("format", FORMAT);
            json.writeNumberProperty("days", table.labels().size());
            JsonOutput.strings(json, "columns", table.headings());
            writeDays(json, "typical", typical);
            writeDays(json, "extreme", extreme);
            json.writeNumberProperty("first_quartile", found.boxPlot().firstQuartile());
            json.writeNumberProperty("third_quartile", found.boxPlot().thirdQuartile());
            json.writeNumberProperty("fence", found.boxPlot().fence());
            json.writeNumberProperty("outer_fence", found.boxPlot().outerFence());
            json.writeArrayPropertyStart("squared_errors");
            found.errorsOfOrdinary().forEach(error -> JsonOutput.number(json, error));
            json.writeEndArray();
            JsonOutput.strings(json, "warnings", table.warnings());
        });
    }

    private void writeDays(JsonGenerator json, String name, List<Day> days) {
        json.writeArrayPropertyStart(name);
        for (Day day : days) {
            json.writeStartObject();
            json.writeStringProperty("profile", day.name());
            json.writeStringProperty("day", table.labels().get(day.real()));
            json.writeNumberProperty("weight", day.members().size());
            json.writeNumberProperty("distance", found.distances().get(day.real()));
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    Page page() throws IOException {
        Page page = new Page("Typical days of " + file);
        page.verdict(true, verdict());
        Html body = page.body();
        body.warnings(table.warnings());
        for (int column = 0; column < table.headings().size(); column++) {
            String heading = table.headings().get(column);
            Plot plot = new Plot(Plot.Scale.LINEAR, "Hour of the day", hours(), heading);
            for (Day day : shown().toList()) {
                plot.curve(
                        day.name(),
                        typical.contains(day) ? Plot.Style.LINE : Plot.Style.FAINT,
                        table.profiles().mean(column, day.members()));
            }
            plot.write(body.element("h2", heading), MOST_POINTS);
        }
        body.element("h2", "The elbow").caption("How far the ordinary days lie from their typical days.");
        new Plot(Plot.Scale.LINEAR, "Typical days", counted(found.errorsOfOrdinary()), "Sum of squared distances")
                .curve("Without the extreme days", Plot.Style.LINE, unboxed(found.errorsOfOrdinary()))
                .low()
                .write(body, MOST_POINTS);
        double[] days = counted(found.distances());
        new Plot(Plot.Scale.LINEAR, "Day", days, "Distance")
                .curve("From its group's centre", Plot.Style.DOTS, unboxed(found.distances()))
                .curve(
                        "Fence",
                        Plot.Style.DASHED,
                        found.distances().stream()
                                .mapToDouble(any -> found.boxPlot().fence())
                                .toArray())
                .low()
                .write(body.element("h2", "The days"), MOST_POINTS);
        grid(all()).write(body);
        return page;
    }

    private static double[] counted(List<Double> values) {
        return IntStream.rangeClosed(1, values.size()).asDoubleStream().toArray();
    }

    private static double[] unboxed(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
