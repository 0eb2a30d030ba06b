package org.brinecast.cli.internal.validation;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.brinecast.cli.internal.Grid;
import org.brinecast.cli.internal.Terminal;
import org.brinecast.cli.internal.Version;
import org.brinecast.cli.internal.report.Html;
import org.brinecast.cli.internal.report.Page;
import org.brinecast.cli.internal.report.Plot;
import org.brinecast.datafiles.internal.file.InputFile;
import org.brinecast.datafiles.internal.messages.Spelling;
import org.brinecast.datafiles.internal.units.Units;
import org.brinecast.engine.Si;
import org.brinecast.engine.parameter.Unit;
import org.brinecast.results.internal.format.JsonOutput;
import org.brinecast.results.internal.outputs.OutputUnit;
import org.brinecast.results.internal.wording.Wording;
import org.brinecast.studies.internal.trt.Evaluation;
import org.brinecast.studies.internal.trt.Readings;
import org.brinecast.studies.internal.trt.ResponseTest;
import org.brinecast.studies.internal.trt.TestBorehole;
import org.brinecast.studies.internal.validation.TimeSpan;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;

/** A response test on the terminal, as JSON and as a page. */
record TrtOutput(ResponseTest test, List<String> warnings) {
    private static final double HOUR = 3600;
    private static final int MOST_POINTS = 10_000;
    private static final int MOST_SHADES = 200;

    private List<String> sentences() {
        Evaluation result = test.result();
        String values = "The ground's conductivity is "
                + Wording.fixed(result.conductivity().value(), 2) + " W/(m K), and the borehole's resistance "
                + Wording.fixed(result.resistance().value(), 3) + " m K/W, by the ";
        if (!test.interrupted()) {
            return List.of(values + "line source.");
        }
        int count = test.interruptions().size();
        return List.of(
                values + "full model.",
                "The heating was interrupted or changed " + (count == 1 ? "" : count + " times, first ") + "from "
                        + hours(test.interruptions().get(0))
                        + (test.lineSource() == null ? "." : ", so the line source holds only before that."));
    }

    private static String hours(TimeSpan span) {
        return Wording.fixed(OutputUnit.hours(span.from()), 1) + " to " + Wording.fixed(OutputUnit.hours(span.to()), 1)
                + " h";
    }

    private Map<String, Evaluation> methods() {
        Map<String, Evaluation> methods = new LinkedHashMap<>();
        Optional.ofNullable(test.lineSource()).ifPresent(method -> methods.put("Line source", method));
        Optional.ofNullable(test.fullModel()).ifPresent(method -> methods.put("Full model", method));
        return methods;
    }

    private Grid table() {
        List<List<String>> rows = new ArrayList<>();
        methods()
                .forEach((name, method) -> rows.add(List.of(
                        name,
                        shown(method.conductivity(), 3),
                        shown(method.resistance(), 4),
                        hours(method.window()),
                        Wording.fixed(method.rmse(), 3))));
        return new Grid(1, List.of("method", "conductivity, W/(m K)", "resistance, m K/W", "fitted", "RMSE, K"), rows);
    }

    private static String shown(Evaluation.Value value, int decimals) {
        return Wording.fixed(value.value(), decimals)
                + (Double.isFinite(value.margin()) ? " ± " + Wording.fixed(value.margin(), decimals) : "");
    }

    private List<String> notes() {
        String columns = test.columns().entrySet().stream()
                .map(column -> "the " + column.getKey().words() + " is " + Spelling.quote(column.getValue()))
                .collect(Collectors.joining(", "));
        return Stream.concat(Stream.of("In the file, " + columns + "."), test.notes().stream())
                .toList();
    }

    void print(PrintWriter out) {
        sentences().forEach(sentence -> Terminal.wrap(out, sentence));
        out.println();
        table().print(out);
        out.println();
        notes().forEach(note -> Terminal.wrap(out, "Note: " + note));
    }

    void writeJson(Writer out) throws IOException {
        JsonOutput.indented(out, json -> {
            json.writeNumberProperty("format", Commands.FORMAT);
            JsonOutput.number(json, "conductivity", test.result().conductivity().value());
            JsonOutput.number(json, "resistance", test.result().resistance().value());
            json.writeStringProperty("method", test.interrupted() ? "full_model" : "line_source");
            JsonOutput.number(json, "power", test.power());
            write(json, "line_source", test.lineSource());
            write(json, "full_model", test.fullModel());
            json.writeArrayPropertyStart("interruptions");
            for (TimeSpan span : test.interruptions()) {
                json.writeStartObject();
                write(json, span);
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeObjectPropertyStart("columns");
            test.columns()
                    .forEach((role, heading) ->
                            json.writeStringProperty(role.name().toLowerCase(Locale.ROOT), heading));
            json.writeEndObject();
            JsonOutput.strings(json, "notes", test.notes());
            JsonOutput.strings(json, "warnings", warnings);
        });
    }

    private static void write(JsonGenerator json, String name, @Nullable Evaluation method) {
        if (method == null) {
            json.writeNullProperty(name);
            return;
        }
        json.writeObjectPropertyStart(name);
        JsonOutput.number(json, "conductivity", method.conductivity().value());
        JsonOutput.number(json, "conductivity_margin", method.conductivity().margin());
        JsonOutput.number(json, "resistance", method.resistance().value());
        JsonOutput.number(json, "resistance_margin", method.resistance().margin());
        JsonOutput.number(json, "rmse", method.rmse());
        write(json, method.window());
        json.writeEndObject();
    }

    private static void write(JsonGenerator json, TimeSpan span) {
        json.writeNumberProperty("from_s", span.from());
        json.writeNumberProperty("to_s", span.to());
    }

    Page page(InputFile file) throws IOException {
        Page page = new Page("Thermal response test", String.valueOf(file.path().getFileName()));
        Html html = page.body();
        page.verdict(true, sentences());
        html.list("notes", notes());
        html.warnings(warnings);
        html.element("h2", "Results");
        table().write(html);
        html.caption(
                "The ± is the 95 % confidence interval of the fit alone. Errors in the power, the undisturbed temperature and the heat capacity come on top.");
        plots(html);
        TestBorehole borehole = test.borehole();
        html.element("h2", "Inputs").caption("Computed by brinecast " + Version.number() + ".");
        html.table(
                2,
                List.of("Input", "Value"),
                List.of(
                        List.of("Length", Units.format(borehole.length(), "m")),
                        List.of("Radius", Units.format(borehole.radius(), "m")),
                        List.of(
                                "Ground's heat capacity",
                                Wording.rounded(borehole.heatCapacity() / 1e6) + " MJ/(m3 K)"),
                        List.of(
                                "Undisturbed temperature",
                                Units.format(test.readings().undisturbed(), Unit.TEMPERATURE)),
                        List.of(
                                "Median power",
                                Wording.fixed(test.power(), 0) + " W, or "
                                        + Wording.rounded(test.power() / borehole.length()) + " W/m"),
                        List.of("File", file.shownName()),
                        List.of("SHA-256", file.sha256())));
        return page;
    }

    private void plots(Html html) throws IOException {
        Readings readings = test.readings();
        // A logarithmic axis has no zero, and the first minutes would take up half of it.
        int first = (int)
                Arrays.stream(readings.times()).filter(time -> time < HOUR / 10).count();
        double[] hours = scaled(readings.times(), first, time -> time / HOUR);
        DoubleUnaryOperator celsius = kelvin -> kelvin - Si.ZERO_CELSIUS;
        String time = "Time since the heating began (h)";
        Plot temperatures = new Plot(Plot.Scale.LOGARITHMIC, time, hours, "Mean fluid temperature (°C)")
                .curve("Measured", Plot.Style.DARK, scaled(readings.temperature(), first, celsius));
        Plot errors = new Plot(Plot.Scale.LINEAR, time, hours, "Error (K)").low();
        methods().forEach((name, method) -> {
            temperatures.curve(name, Plot.Style.DASHED, scaled(method.modelled(), first, celsius));
            errors.curve(
                    name + " less measured",
                    Plot.Style.LINE,
                    IntStream.range(first, readings.times().length)
                            .mapToDouble(row ->
                                    readings.times()[row] < method.window().from()
                                            ? Double.NaN
                                            : method.modelled()[row] - readings.temperature()[row])
                            .toArray());
        });
        Plot power = new Plot(Plot.Scale.LINEAR, time, hours, "Power (kW)")
                .low()
                .curve("Heat into the ground", Plot.Style.DARK, scaled(readings.power(), first, watts -> watts / 1000));
        html.element("h2", "Temperature and power");
        for (Plot plot : List.of(temperatures, errors, power)) {
            plot.shade(
                    hours[0],
                    Math.max(hours[0], OutputUnit.hours(test.result().window().from())),
                    "not fitted");
            test.interruptions().stream()
                    .limit(MOST_SHADES)
                    .forEach(span ->
                            plot.shade(OutputUnit.hours(span.from()), OutputUnit.hours(span.to()), "interrupted"));
            plot.breakAtGaps().write(html, MOST_POINTS);
        }
        html.caption("Drag to zoom, and double-click to see all.");
        if (test.progress().size() > 1) {
            html.element("h2", "Has the conductivity settled?");
            new Plot(
                            Plot.Scale.LINEAR,
                            "End of the fitted time (h)",
                            test.progress().keySet().stream()
                                    .mapToDouble(end -> end / HOUR)
                                    .toArray(),
                            "Conductivity (W/(m K))")
                    .low()
                    .curve(
                            "Line source",
                            Plot.Style.LINE,
                            test.progress().values().stream()
                                    .mapToDouble(Double::doubleValue)
                                    .toArray())
                    .write(html, MOST_POINTS);
            html.caption(
                    "What the line source would have given had the test ended earlier. A curve that keeps rising points to moving groundwater.");
        }
    }

    private static double[] scaled(double[] values, int first, DoubleUnaryOperator scale) {
        return Arrays.stream(values, first, values.length).map(scale).toArray();
    }
}
