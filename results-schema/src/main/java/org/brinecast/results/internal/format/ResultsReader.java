package org.brinecast.results.internal.format;

import static org.brinecast.results.internal.format.HdfTables.list;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.brinecast.engine.Plane;
import org.brinecast.engine.internal.run.Figures;
import org.brinecast.engine.internal.run.Period;
import org.brinecast.engine.internal.run.Recording;
import org.brinecast.engine.internal.run.RunResult;
import org.brinecast.engine.internal.run.RunResult.Effort;
import org.brinecast.engine.internal.run.RunResult.EnergyBalance;
import org.brinecast.engine.internal.run.RunResult.Occurrence;
import org.brinecast.engine.internal.run.RunResult.Statistics;
import org.brinecast.engine.internal.run.RunResult.Year;
import org.brinecast.engine.internal.run.Variable;
import org.brinecast.results.internal.outputs.OutputUnit;
import org.brinecast.results.internal.outputs.SeriesName;

/** An open {@code results.h5}. Series are read only when asked for, so a file may be larger than the heap. */
public final class ResultsReader implements AutoCloseable {
    private static final String RUN_AGAIN = "Copy it again, or run the scenario again.";

    private final Path file;
    private final HdfFile hdf;
    private final HdfTables tables;

    private ResultsReader(Path file, HdfFile hdf) {
        this.file = file;
        this.hdf = hdf;
        tables = new HdfTables(hdf);
    }

    /** Refuses a file that is missing, cut short, not ours, or of a newer format. */
    public static ResultsReader open(Path file) throws UnusableFileException {
        if (!Files.isRegularFile(file)) {
            throw new UnusableFileException(file, "no such file. 'brinecast run' writes " + ResultsFile.NAME + ".");
        }
        if (!Files.isReadable(file)) {
            throw new UnusableFileException(file, "you have no permission to read this file.");
        }
        HdfFile hdf;
        try {
            hdf = new HdfFile(file);
        } catch (RuntimeException e) {
            throw new UnusableFileException(
                    file,
                    "this is not an HDF5 file, or it is damaged or cut short. Name the " + ResultsFile.NAME
                            + " that 'brinecast run' wrote.",
                    e);
        }
        ResultsReader reader = new ResultsReader(file, hdf);
        try {
            reader.checkFormat();
            return reader;
        } catch (UnusableFileException e) {
            reader.close();
            throw e;
        }
    }

    private void checkFormat() throws UnusableFileException {
        long expectedSize = hdf.getHdfBackingStorage().getSuperblock().getEndOfFileAddress();
        if (hdf.size() < expectedSize) {
            throw new UnusableFileException(
                    file,
                    "the file is cut short: it has " + hdf.size() + " of its " + expectedSize + " bytes. " + RUN_AGAIN);
        }
        Map<String, Attribute> attributes = read(hdf::getAttributes);
        Attribute format = attributes.get("format");
        Attribute version = attributes.get("format_version");
        if (format == null
                || version == null
                || !ResultsFile.FORMAT.equals(read(format::getData))
                || !(read(version::getData) instanceof Number number)
                || number.longValue() < 1) {
            throw new UnusableFileException(file, "this is an HDF5 file, but it does not hold brinecast's results.");
        }
        if (number.longValue() > ResultsFile.FORMAT_VERSION) {
            throw new UnusableFileException(
                    file,
                    "the file has format version " + number + ", and this brinecast reads up to version "
                            + ResultsFile.FORMAT_VERSION + ". Use a newer brinecast.");
        }
    }

    /** Every output of the plant, recorded or not, with its SI unit. */
    public List<Variable> variables() throws UnusableFileException {
        return read(() -> {
            String[] names = tables.texts("variables", "name");
            String[] units = tables.texts("variables", "unit");
            String[] descriptions = tables.texts("variables", "description");
            return list(
                    names.length,
                    i -> new Variable(names[i], OutputUnit.named(units[i]).siUnit(), descriptions[i]));
        });
    }

    public boolean isRecorded(String series) throws UnusableFileException {
        return read(() -> tables.exists("series/" + SeriesName.parse(series).path()));
    }

    /** The start of each recorded interval. */
    public long[] times() throws UnusableFileException {
        return read(() -> tables.exists("time") ? (long[]) tables.data("time") : new long[0]);
    }

    public int intervalSeconds() throws UnusableFileException {
        return read(() -> Math.toIntExact(tables.integer("period/interval")));
    }

    /** Some rows of a recorded series, in its {@link OutputUnit}. */
    public double[] values(String series, int firstRow, int rows) throws UnusableFileException {
        return read(() -> {
            Dataset dataset =
                    hdf.getDatasetByPath("series/" + SeriesName.parse(series).path());
            return (double[]) dataset.getData(new long[] {firstRow}, new int[] {rows});
        });
    }

    public Provenance provenance() throws UnusableFileException {
        return read(() -> {
            String[] files = tables.texts("provenance/inputs", "file");
            String[] checksums = tables.texts("provenance/inputs", "sha256");
            return new Provenance(
                    (String) tables.data("provenance/name"),
                    (String) tables.data("provenance/scenario"),
                    map(files, i -> checksums[i]),
                    (String) tables.data("provenance/program_version"),
                    List.of(tables.texts("provenance/notes", "text")));
        });
    }

    /** The whole run with all its series, back in SI units. */
    public RunResult result() throws UnusableFileException {
        List<Variable> variables = variables();
        Period period = read(() -> new Period(
                tables.integer("period/start"),
                tables.integer("period/end"),
                Math.toIntExact(tables.integer("period/step"))));
        Recording recording = recording(period, variables);
        List<Year> years = read(() -> years(variables));
        return read(() -> new RunResult(
                period,
                variables,
                recording,
                years,
                new VerdictReader(tables).read(variables, years, alerts()),
                alerts(),
                ledger(),
                new Effort(
                        tables.integer("effort/steps"),
                        tables.integer("effort/trials"),
                        tables.integer("effort/halvings")),
                planes(),
                figures()));
    }

    @Override
    public void close() {
        hdf.close();
    }

    private Recording recording(Period period, List<Variable> variables) throws UnusableFileException {
        long[] times = times();
        Map<String, double[]> series = new LinkedHashMap<>();
        for (Variable variable : variables) {
            if (isRecorded(variable.name())) {
                double[] values = values(variable.name(), 0, times.length);
                OutputUnit unit = new OutputUnit(variable.unit());
                Arrays.setAll(values, row -> unit.toSi(values[row]));
                series.put(variable.name(), values);
            }
        }
        return new Recording(times.length == 0 ? period.start() : times[0], intervalSeconds(), times.length, series);
    }

    private Map<String, Plane> planes() {
        String[] names = tables.texts("plane_index", "name");
        return map(names, i -> PlaneTables.read(hdf, names[i]));
    }

    private Figures figures() {
        String[] names = tables.texts("figures", "name");
        if (names.length == 0) {
            return Figures.NONE;
        }
        String[] units = tables.texts("figures", "unit");
        String[] descriptions = tables.texts("figures", "description");
        double[] whole = tables.numbers("figures", "whole_run");
        List<Long> bounds = LongStream.concat(
                        LongStream.of(tables.integers("reporting_years", "start")),
                        LongStream.of(tables.integer("period/end")))
                .boxed()
                .toList();
        return new Figures(bounds, list(names.length, i -> {
            double[] years = tables.numbers(
                    "reporting_years", "figures/" + SeriesName.parse(names[i]).path());
            return new Figures.Row(
                    names[i],
                    units[i],
                    descriptions[i],
                    DoubleStream.of(years).boxed().toList(),
                    whole[i]);
        }));
    }

    private List<Year> years(List<Variable> variables) {
        long[] numbers = tables.integers("yearly", "year");
        long[] starts = tables.integers("yearly", "start");
        long[] ends = tables.integers("yearly", "end");
        List<List<Statistics>> statistics = variables.stream().map(this::yearly).toList();
        String[] names = variables.stream().map(Variable::name).toArray(String[]::new);
        return list(
                numbers.length,
                year -> new Year(
                        Math.toIntExact(numbers[year]),
                        starts[year],
                        ends[year],
                        map(names, i -> statistics.get(i).get(year))));
    }

    private List<Statistics> yearly(Variable variable) {
        String path = "series/" + SeriesName.parse(variable.name()).path();
        OutputUnit unit = new OutputUnit(variable.unit());
        double[] min = tables.numbers("yearly", path + "/min");
        double[] mean = tables.numbers("yearly", path + "/mean");
        double[] max = tables.numbers("yearly", path + "/max");
        return list(min.length, i -> new Statistics(unit.toSi(min[i]), unit.toSi(mean[i]), unit.toSi(max[i])));
    }

    private List<Occurrence> alerts() {
        String[] subjects = tables.texts("alerts", "subject");
        String[] conditions = tables.texts("alerts", "condition");
        long[] firsts = tables.integers("alerts", "first");
        long[] durations = tables.integers("alerts", "duration");
        return list(subjects.length, i -> new Occurrence(subjects[i], conditions[i], firsts[i], durations[i]));
    }

    private EnergyBalance ledger() {
        double[] energies = tables.numbers("ledger/entries", "energy");
        return new EnergyBalance(
                map(tables.texts("ledger/entries", "name"), i -> energies[i]),
                (Double) tables.data("ledger/stored"),
                (Double) tables.data("ledger/delivered"),
                (Double) tables.data("ledger/error"));
    }

    /** jhdf parses lazily, and meets damage with unchecked exceptions of many kinds. */
    private <T> T read(Supplier<T> reading) throws UnusableFileException {
        try {
            return reading.get();
        } catch (RuntimeException e) {
            throw new UnusableFileException(file, "the file is damaged. " + RUN_AGAIN, e);
        }
    }

    private static <T> Map<String, T> map(String[] keys, IntFunction<T> value) {
        Map<String, T> map = new LinkedHashMap<>();
        for (int i = 0; i < keys.length; i++) {
            map.put(keys[i], value.apply(i));
        }
        return map;
    }
}
