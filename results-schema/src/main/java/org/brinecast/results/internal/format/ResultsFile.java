package org.brinecast.results.internal.format;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.exceptions.HdfException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.brinecast.engine.internal.run.Recording;
import org.brinecast.engine.internal.run.RunResult;
import org.brinecast.engine.internal.run.RunResult.EnergyBalance;
import org.brinecast.engine.internal.run.RunResult.Occurrence;
import org.brinecast.engine.internal.run.RunResult.Year;
import org.brinecast.engine.internal.run.Variable;
import org.brinecast.engine.parameter.Unit;
import org.brinecast.results.internal.format.HdfGroup.Table;
import org.brinecast.results.internal.outputs.OutputUnit;
import org.brinecast.results.internal.outputs.Outputs;
import org.brinecast.results.internal.outputs.SeriesName;

/** Writes {@code results.h5}, as this module's README specifies it. {@link ResultsReader} reads it. */
public final class ResultsFile {
    public static final String NAME = "results.h5";
    static final String FORMAT = "brinecast-results";
    static final int FORMAT_VERSION = 1;

    private ResultsFile() {}

    /** Replaces {@code file}. A failure leaves a part of it behind, so write through a {@code ResultFolder}. */
    public static void write(Path file, RunResult result, Provenance provenance) throws IOException {
        // jhdf does not truncate a file that exists.
        Files.write(file, new byte[0]);
        try (WritableHdfFile hdf = HdfFile.write(file)) {
            HdfGroup root = new HdfGroup(hdf);
            period(root.group("period"), result);
            variables(root.table("variables", result.variables()));
            recording(root, result);
            years(root.table("yearly", result.years()), result.variables());
            FigureTables.write(root, result.figures());
            VerdictTables.write(root, result);
            alerts(root.table("alerts", result.alerts()));
            ledger(root.group("ledger"), result.energy());
            effort(root.group("effort"), result.effort());
            provenance(root.group("provenance"), provenance);
            PlaneTables.write(root, result.planes());
            // Last, because closing writes whatever there is, even after a failure above.
            hdf.putAttribute("format", FORMAT);
            hdf.putAttribute("format_version", FORMAT_VERSION);
        } catch (HdfException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getMessage(), e);
        }
    }

    private static void period(HdfGroup group, RunResult result) {
        group.times("start", result.period().start());
        group.times("end", result.period().end());
        group.integer("step", result.period().stepSeconds(), "s");
        group.integer("interval", result.recording().intervalSeconds(), "s");
    }

    private static void variables(Table<Variable> table) {
        table.texts("name", Variable::name);
        table.texts("unit", variable -> new OutputUnit(variable.unit()).name());
        table.texts("description", Variable::description);
    }

    private static void recording(HdfGroup root, RunResult result) {
        Recording recording = result.recording();
        HdfGroup series = root.group("series");
        if (recording.rows() == 0) {
            return;
        }
        long[] times = new long[recording.rows()];
        Arrays.setAll(times, row -> recording.start() + (long) row * recording.intervalSeconds());
        root.times("time", times);
        double[] scratch = new double[recording.rows()];
        for (Variable variable : result.variables()) {
            double[] values = recording.series().get(variable.name());
            if (values != null) {
                SeriesName name = SeriesName.parse(variable.name());
                series.group(name.component())
                        .series(
                                name.variable(),
                                values,
                                new OutputUnit(variable.unit()),
                                variable.description(),
                                scratch);
            }
        }
    }

    private static void years(Table<Year> table, List<Variable> variables) {
        table.integers("year", Unit.NONE, Year::year);
        table.times("start", Year::start);
        table.times("end", Year::end);
        Table<Year> series = table.within("series");
        for (Variable variable : variables) {
            String name = variable.name();
            SeriesName parts = SeriesName.parse(name);
            OutputUnit unit = new OutputUnit(variable.unit());
            Table<Year> columns = series.within(parts.component()).within(parts.variable());
            columns.numbers(
                    "min",
                    unit.name(),
                    year -> unit.fromSi(Outputs.statistics(year, name).min()));
            columns.numbers(
                    "mean",
                    unit.name(),
                    year -> unit.fromSi(Outputs.statistics(year, name).mean()));
            columns.numbers(
                    "max",
                    unit.name(),
                    year -> unit.fromSi(Outputs.statistics(year, name).max()));
        }
    }

    private static void alerts(Table<Occurrence> table) {
        table.texts("subject", Occurrence::subject);
        table.texts("condition", Occurrence::condition);
        table.times("first", Occurrence::first);
        table.integers("duration", "s", Occurrence::seconds);
    }

    private static void ledger(HdfGroup group, EnergyBalance energy) {
        Table<Map.Entry<String, Double>> entries =
                group.table("entries", List.copyOf(energy.entries().entrySet()));
        entries.texts("name", Map.Entry::getKey);
        entries.numbers("energy", "J", Map.Entry::getValue);
        group.number("stored", energy.stored(), "J");
        group.number("delivered", energy.delivered(), "J");
        group.number("error", energy.error(), Unit.NONE);
    }

    private static void effort(HdfGroup group, RunResult.Effort effort) {
        group.integer("steps", effort.steps(), Unit.NONE);
        group.integer("trials", effort.trials(), Unit.NONE);
        group.integer("halvings", effort.halvings(), Unit.NONE);
    }

    private static void provenance(HdfGroup group, Provenance provenance) {
        group.text("name", provenance.scenarioName());
        group.text("scenario", provenance.resolvedScenario());
        group.text("program_version", provenance.programVersion());
        group.table("notes", provenance.notes()).texts("text", note -> note);
        Table<Map.Entry<String, String>> inputs =
                group.table("inputs", List.copyOf(provenance.inputChecksums().entrySet()));
        inputs.texts("file", Map.Entry::getKey);
        inputs.texts("sha256", Map.Entry::getValue);
    }
}
