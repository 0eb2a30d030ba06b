package org.brinecast.cli.internal.dispatch;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.brinecast.cli.internal.Terminal;
import org.brinecast.cli.internal.report.Html;
import org.brinecast.cli.internal.report.HtmlReport;
import org.brinecast.cli.internal.report.Page;
import org.brinecast.dispatch.internal.hub.HubSignals;
import org.brinecast.dispatch.internal.problem.CouplingMatrix;
import org.brinecast.dispatch.internal.seasonal.Plan;
import org.brinecast.dispatch.internal.solve.Solution;
import org.brinecast.engine.internal.run.Period;
import org.brinecast.results.internal.folder.Destination;
import org.brinecast.results.internal.folder.ResultFolder;
import org.brinecast.results.internal.format.JsonOutput;
import org.brinecast.results.internal.format.Timestamps;
import org.brinecast.results.internal.wording.Wording;
import org.brinecast.scenarios.internal.language.HubScenario;
import tools.jackson.core.JsonGenerator;

/** Writes a plan's files and tells the user of it. A method may add findings of its own. */
final class PlanOutput {
    private static final String SCHEDULE = "schedule.csv";
    private static final String SUMMARY = "dispatch.json";
    static final List<String> FILES = List.of(SCHEDULE, SUMMARY, ResultFolder.REPORT);

    private final HubScenario scenario;
    private final Plan plan;
    private final PlanVerdict verdict;
    private final List<String> sentences;
    private final List<TextTable> tables = new ArrayList<>();
    private final List<Consumer<JsonGenerator>> properties = new ArrayList<>();
    private final List<Consumer<Html>> sections = new ArrayList<>();

    PlanOutput(HubScenario scenario, Plan plan) {
        this.scenario = scenario;
        this.plan = plan;
        verdict = new PlanVerdict(scenario, plan);
        sentences = new ArrayList<>(verdict.sentences());
    }

    /** Adds to the verdict. */
    PlanOutput sentence(String sentence) {
        sentences.add(sentence);
        return this;
    }

    /** Adds to the terminal's output and to the report. */
    PlanOutput table(TextTable table) {
        tables.add(table);
        return this;
    }

    /** Adds properties to the JSON object. */
    PlanOutput json(Consumer<JsonGenerator> more) {
        properties.add(more);
        return this;
    }

    /** Adds to the report, after the tables. */
    PlanOutput section(Consumer<Html> section) {
        sections.add(section);
        return this;
    }

    void write(Request request, Destination destination) throws IOException {
        try (ResultFolder files = ResultFolder.open(destination)) {
            files.writeText(
                    SCHEDULE,
                    out -> ScheduleCsv.write(
                            out, plan.problem(), plan.solution().schedule()));
            files.writeText(SUMMARY, this::writeJson);
            files.writeText(ResultFolder.REPORT, this::writeReport);
            files.commit();
        }
        if (request.json()) {
            writeJson(request.out());
            if (!verdict.allWell()) {
                request.err().println("Warning: " + String.join(" ", verdict.sentences()));
            }
        } else {
            print(request.out(), destination.folder());
        }
        request.out().flush();
    }

    private void writeJson(Writer out) throws IOException {
        JsonOutput.indented(out, json -> {
            PlanJson.plan(json, scenario, plan);
            properties.forEach(more -> more.accept(json));
        });
    }

    private void print(PrintWriter out, Path folder) {
        out.println(Terminal.plain(scenario.name()));
        out.println(span());
        out.println();
        sentences.forEach(sentence -> Terminal.wrap(out, sentence));
        Stream.concat(Stream.of(PlanTables.energy(plan)), tables.stream()).forEach(table -> {
            out.println();
            table.grid().print(out);
        });
        out.println();
        scenario.notes().forEach(note -> Terminal.wrap(out, "Note: " + note));
        out.println(
                "Results: " + Terminal.plain(folder.resolve(ResultFolder.REPORT).toString()) + ", with " + SCHEDULE
                        + " and " + SUMMARY);
    }

    private String span() {
        Period period = plan.problem().period();
        return Timestamps.shortest(period.start()) + " to " + Timestamps.shortest(period.end()) + ", "
                + Wording.fixed(HubSignals.steps(period), 0) + " steps";
    }

    private void writeReport(Writer out) throws IOException {
        Page page = new Page("Dispatch report", scenario.name());
        Html html = page.body();
        page.verdict(verdict.allWell(), sentences);
        html.tiles(tiles());
        html.list("notes", scenario.notes());
        tables.forEach(table -> table.grid().write(html.element("h2", table.title())));
        sections.forEach(section -> section.accept(html));
        new PlanCharts(plan, scenario.currency(), html).write();
        TextTable energy = PlanTables.energy(plan);
        energy.grid().write(html.element("h2", energy.title()));
        TextTable matrix = PlanTables.matrix(CouplingMatrix.of(plan.problem()));
        html.folded(matrix.title(), () -> matrix.grid().write(html));
        HtmlReport.inputs(html, scenario.provenance());
        page.write(out);
    }

    private List<Html.Tile> tiles() {
        Solution solution = plan.solution();
        List<Html.Tile> tiles = new ArrayList<>();
        tiles.add(new Html.Tile("Cost", verdict.money(solution.totals().cost()), span()));
        tiles.add(new Html.Tile(
                "Gap",
                solution.gap() == 0 ? "0 %" : PlanTables.percent(solution.gap()),
                solution.stopped() ? "stopped at the time limit" : "to the proven bound"));
        if (solution.totals().co2() > 0) {
            tiles.add(new Html.Tile("CO₂", Wording.amount(solution.totals().co2()) + " kg", "of what is bought"));
        }
        tiles.add(new Html.Tile(
                "Primary energy",
                Wording.amount(solution.totals().primaryEnergy() / PlanTables.MEGAWATT_HOUR) + " MWh",
                "of what is bought"));
        return tiles;
    }
}
