package org.brinecast.cli.internal.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.brinecast.cli.internal.Csv;
import org.brinecast.cli.internal.Grid;
import org.brinecast.cli.internal.Terminal;
import org.brinecast.results.internal.format.JsonOutput;
import org.brinecast.results.internal.format.Timestamps;
import org.brinecast.results.internal.outputs.OutputUnit;
import org.brinecast.results.internal.wording.Wording;
import org.brinecast.studies.internal.risk.Probability;
import org.brinecast.studies.internal.risk.RiskResult;
import tools.jackson.core.JsonGenerator;

/** The findings of {@code risk} on the terminal, in CSV and in JSON. */
final class RiskOutput {
    private static final int YEARS_BETWEEN_ROWS = 5;
    private static final List<String> QUANTILES = List.of("p05", "p50", "p95");

    private final RiskResult result;

    RiskOutput(RiskResult result) {
        this.result = result;
    }

    private static String name(RiskResult.Spread spread) {
        return spread.bound().name();
    }

    private static List<Double> quantiles(RiskResult.Spread spread, int year) {
        RiskResult.Quantiles quantiles = spread.years().get(year);
        return Stream.of(quantiles.p05(), quantiles.p50(), quantiles.p95())
                .map(new OutputUnit(spread.bound().unit())::fromSi)
                .toList();
    }

    private static List<Double> numbers(Probability probability) {
        return List.of(probability.estimate(), probability.low(), probability.high());
    }

    private IntStream years() {
        return IntStream.range(0, result.broken().size());
    }

    void writeCsv(Writer out) throws IOException {
        Csv.write(
                out,
                Stream.concat(
                        Stream.of("year", "start", "probability", "probability_low", "probability_high"),
                        result.spreads().stream()
                                .flatMap(spread -> QUANTILES.stream().map(each -> name(spread) + "." + each))),
                years().mapToObj(year -> Csv.joined(
                        Stream.of(
                                String.valueOf(year + 1),
                                Timestamps.shortest(result.years().get(year))),
                        numbers(result.broken().get(year)).stream().map(Csv::number),
                        result.spreads().stream()
                                .flatMap(spread -> quantiles(spread, year).stream())
                                .map(Csv::number))));
    }

    static void write(JsonGenerator json, Probability probability) {
        json.writeNumberProperty("probability", probability.estimate());
        json.writeNumberProperty("probability_low", probability.low());
        json.writeNumberProperty("probability_high", probability.high());
    }

    void writeJson(JsonGenerator json) {
        json.writeStringProperty("verdict", result.verdict());
        write(json, result.overall());
        json.writeNumberProperty("confidence", result.confidence());
        json.writeNumberProperty("seed", result.seed());
        json.writeNumberProperty("samples", result.samples().count());
        json.writeNumberProperty("broken", result.samples().broken());
        json.writeNumberProperty("failed", result.samples().failed());
        json.writeArrayPropertyStart("limits");
        result.spreads().forEach(spread -> {
            json.writeStartObject();
            SizeOutput.writeBound(json, spread.bound());
            json.writeBooleanProperty("decisive", spread.decisive());
            write(json, spread.broken());
            json.writeEndObject();
        });
        json.writeEndArray();
        json.writeArrayPropertyStart("causes");
        result.causes().forEach(cause -> {
            json.writeStartObject();
            json.writeStringProperty("name", cause.name());
            json.writeNumberProperty("share", cause.share());
            json.writeStringProperty("worse_when", cause.worseWhen().name().toLowerCase(Locale.ROOT));
            json.writeEndObject();
        });
        json.writeEndArray();
        json.writeArrayPropertyStart("years");
        years().forEach(year -> writeYear(json, year));
        json.writeEndArray();
    }

    private void writeYear(JsonGenerator json, int year) {
        json.writeStartObject();
        json.writeNumberProperty("year", year + 1);
        write(json, result.broken().get(year));
        for (RiskResult.Spread spread : result.spreads()) {
            json.writeObjectPropertyStart(name(spread));
            IntStream.range(0, QUANTILES.size())
                    .forEach(i -> JsonOutput.number(
                            json, QUANTILES.get(i), quantiles(spread, year).get(i)));
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    void print(PrintWriter out) {
        Terminal.wrap(out, result.verdict());
        out.println();
        result.spreads().stream().filter(RiskResult.Spread::decisive).forEach(spread -> print(out, spread));
    }

    private void print(PrintWriter out, RiskResult.Spread spread) {
        String symbol = new OutputUnit(spread.bound().unit()).symbol();
        String extreme = (spread.bound().upper() ? "highest " : "lowest ")
                + spread.bound().quantity();
        Terminal.wrap(
                out,
                "The probability of having broken a limit, and each year's " + extreme
                        + (symbol.isEmpty() ? "" : " in " + symbol) + ":");
        new Grid(
                        0,
                        List.of("year", "probability, %", "interval, %", "5 % below", "median", "5 % above"),
                        years().filter(year -> year == 0
                                        || (year + 1) % YEARS_BETWEEN_ROWS == 0
                                        || year + 1 == result.broken().size())
                                .mapToObj(year -> {
                                    Probability broken = result.broken().get(year);
                                    return Stream.concat(
                                                    Stream.of(
                                                            String.valueOf(year + 1),
                                                            Probability.percent(broken.estimate()),
                                                            Probability.percent(broken.low()) + " to "
                                                                    + Probability.percent(broken.high())),
                                                    quantiles(spread, year).stream()
                                                            .map(value -> Wording.fixed(value, 2)))
                                            .toList();
                                })
                                .toList())
                .print(out);
        out.println();
        if (result.causes().isEmpty()) {
            Terminal.wrap(
                    out, "No causes are ranked: there are too few samples, or the " + extreme + " does not vary.");
        } else {
            Terminal.wrap(out, "What makes the " + extreme + " vary:");
            new Grid(
                            2,
                            List.of("cause", "worse when", "share of the variance, %"),
                            result.causes().stream()
                                    .map(cause -> List.of(
                                            cause.name(),
                                            cause.worseWhen() == RiskResult.Direction.NEITHER
                                                    ? ""
                                                    : cause.worseWhen().name().toLowerCase(Locale.ROOT),
                                            Wording.fixed(100 * cause.share(), 0)))
                                    .toList())
                    .print(out);
        }
        out.println();
    }
}
