package org.brinecast.cli.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Stream;
import org.brinecast.engine.internal.run.Period;
import org.brinecast.engine.internal.run.RunResult;
import org.brinecast.results.internal.format.Provenance;
import org.brinecast.results.internal.wording.Findings;
import org.brinecast.results.internal.wording.Wording;

/** A run's {@code report.html}: one page that needs no other file and no network. */
public final class HtmlReport {
    private HtmlReport() {}

    /** Flushes {@code out}, which must encode UTF-8, and leaves it open. */
    public static void write(Writer out, RunResult result, Provenance provenance) throws IOException {
        Page page = new Page("Simulation report", provenance.scenarioName());
        Html html = page.body();
        PlantSketch plant = PlantSketch.of(provenance.resolvedScenario());
        List<EnergyGroup> energies = EnergyGroup.of(result);
        Palette palette = new Palette();
        verdict(page, result, provenance);
        HistoryChart.writeAll(html, result);
        EnergySections.sources(html, result, energies, palette);
        DurationCurves.write(html, result, energies, palette);
        CostSections.write(html, result.figures());
        GroundMaps.write(html, result.planes());
        PlantDiagram.write(html, plant);
        html.warnings(Findings.warnings(result));
        YearlyTables.write(html, result);
        EnergySections.ledger(html, result);
        InputSection.write(html, provenance, plant);
        page.write(out);
    }

    private static void verdict(Page page, RunResult result, Provenance provenance) {
        Html html = page.body();
        Period period = result.period();
        html.caption("From " + Wording.moment(period.start()) + " to " + Wording.moment(period.end())
                + ", in steps of " + Wording.duration(period.stepSeconds())
                + ". Times are the site's standard time.");
        int warnings = result.alerts().size();
        Stream<String> pointer = warnings == 0
                ? Stream.empty()
                : Stream.of("The run raised " + Wording.count(warnings, "warning") + ": see the section Warnings.");
        page.verdict(
                result.verdict().held(),
                Stream.of(Stream.of(Findings.verdict(result)), Findings.sentences(result).stream(), pointer)
                        .flatMap(sentences -> sentences)
                        .toList());
        html.tiles(KeyFigures.of(result));
        html.list("notes", provenance.notes());
    }

    /** The scenario's keys, the files' checksums and the program's version. */
    public static void inputs(Html html, Provenance provenance) {
        InputSection.write(html, provenance, PlantSketch.of(provenance.resolvedScenario()));
    }

    /** The diagram of a scenario's plant, and then its {@link #inputs}. */
    public static void plantAndInputs(Html html, Provenance provenance) {
        PlantSketch plant = PlantSketch.of(provenance.resolvedScenario());
        PlantDiagram.write(html, plant);
        InputSection.write(html, provenance, plant);
    }
}
