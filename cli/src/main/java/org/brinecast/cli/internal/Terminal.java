package org.brinecast.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import org.brinecast.engine.Si;
import org.brinecast.engine.internal.run.Period;
import org.brinecast.engine.internal.run.RunResult;
import org.brinecast.results.internal.folder.ResultFolder;
import org.brinecast.results.internal.format.Provenance;
import org.brinecast.results.internal.outputs.FieldOutputs;
import org.brinecast.results.internal.outputs.OutputUnit;
import org.brinecast.results.internal.outputs.Outputs;
import org.brinecast.results.internal.wording.Findings;
import org.brinecast.results.internal.wording.Wording;

/** The short verdict of a run. */
public final class Terminal {
    private static final int WIDTH = 100;
    private static final int YEARS_BETWEEN_ROWS = 5;

    private Terminal() {}

    /** Users' text with its control characters made harmless, so that it cannot steer the terminal. */
    public static String plain(String text) {
        return text.replaceAll("[\\p{Cc}]", " ");
    }

    static void printVerdict(PrintWriter out, RunResult result, Provenance provenance, Path folder) {
        Period period = result.period();
        out.println(plain(provenance.scenarioName()));
        out.println(
                Wording.days(period.start(), period.end()) + ", in steps of " + Wording.duration(period.stepSeconds()));
        out.println();
        wrap(out, Findings.verdict(result));
        Findings.sentences(result).forEach(sentence -> wrap(out, "- " + sentence));
        out.println();
        FieldOutputs.of(result).forEach(field -> printYears(out, result, field));
        FigureTable.print(out, result.figures());
        provenance.notes().forEach(note -> wrap(out, "Note: " + note));
        if (!provenance.notes().isEmpty()) {
            out.println();
        }
        out.printf(Locale.ROOT, "Energy balance error: %.1e%n", result.energy().error());
        out.println("Results: " + plain(folder.resolve(ResultFolder.REPORT).toString()) + ", with "
                + ResultFolder.SUMMARY + " and " + ResultFolder.RESULTS);
    }

    private static void printYears(PrintWriter out, RunResult result, FieldOutputs field) {
        out.printf(Locale.ROOT, "%-17s %26s %22s%n", field.name(), "mean brine (°C)", "ground heat (MWh)");
        out.printf(
                Locale.ROOT, "%-17s %8s %8s %8s %11s %10s%n", "year  from", "min", "mean", "max", "taken", "put back");
        for (RunResult.Year year : result.years()) {
            if (year.year() == 1
                    || year.year() % YEARS_BETWEEN_ROWS == 0
                    || year.year() == result.years().size()) {
                RunResult.Statistics brine = Outputs.statistics(year, field.series());
                out.printf(
                        Locale.ROOT,
                        "%4d  %-11s %8.1f %8.1f %8.1f %,11.1f %,10.1f%n",
                        year.year(),
                        Period.dateTime(year.start()).toLocalDate(),
                        brine.min() - Si.ZERO_CELSIUS,
                        brine.mean() - Si.ZERO_CELSIUS,
                        brine.max() - Si.ZERO_CELSIUS,
                        megawattHours(year, field.extraction()),
                        megawattHours(year, field.injection()));
            }
        }
        out.println();
    }

    private static double megawattHours(RunResult.Year year, String series) {
        return OutputUnit.kilowattHours(Outputs.energy(year, series)) / 1000;
    }

    /** Prints a sentence in lines of the terminal's usual width. */
    public static void wrap(PrintWriter out, String sentence) {
        String rest = plain(sentence);
        while (rest.length() > WIDTH && rest.lastIndexOf(' ', WIDTH) > 2) {
            int end = rest.lastIndexOf(' ', WIDTH);
            out.println(rest.substring(0, end));
            rest = "  " + rest.substring(end + 1);
        }
        out.println(rest);
    }
}
