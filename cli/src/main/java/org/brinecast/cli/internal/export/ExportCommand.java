package org.brinecast.cli.internal.export;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.brinecast.cli.internal.OutFolder;
import org.brinecast.datafiles.internal.messages.BadInputException;
import org.brinecast.engine.internal.run.Variable;
import org.brinecast.results.internal.folder.Destination;
import org.brinecast.results.internal.folder.FileMarks;
import org.brinecast.results.internal.folder.ResultFolder;
import org.brinecast.results.internal.folder.ResultFolder.Content;
import org.brinecast.results.internal.format.Provenance;
import org.brinecast.results.internal.format.ResultsReader;
import org.brinecast.results.internal.format.UnusableFileException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command {@code export}. */
@Command(
        name = "export",
        description = "Writes the series of a run as CSV or JSON. Temperatures are in °C, and the rest in SI units.",
        footer = "%nExample: brinecast export results/espoo --series field.mean_temperature --out brine.csv")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class ExportCommand implements Callable<Integer> {
    /** How each of the four kinds of export starts. */
    private static final Pattern EXPORTED =
            Pattern.compile("time,\"?[^,.\\n]+\\.[a-z]|series,unit,recorded,description\\n|\\{\\s*\"notes\": ?\\[");

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "RESULTS", description = "A results.h5, or the folder that holds it.")
    private Path results;

    @Option(
            names = "--series",
            split = ",",
            paramLabel = "NAME",
            description = "The series to export. Default: all that were recorded.")
    private List<String> series = new ArrayList<>();

    @Option(names = "--list", description = "List the series with their units, in place of their values.")
    private boolean list;

    @Option(names = "--json", description = "Write one JSON object in place of CSV.")
    private boolean json;

    @Option(names = "--out", paramLabel = "FILE", description = "Write to this file in place of standard output.")
    private @Nullable Path out;

    @Override
    public Integer call() {
        Path file = Files.isDirectory(results) ? results.resolve(ResultFolder.RESULTS) : results;
        try (ResultsReader reader = ResultsReader.open(file)) {
            Content<Writer> content = content(reader, new SeriesChoice(file, reader));
            PrintWriter err = spec.commandLine().getErr();
            reader.provenance().notes().forEach(note -> err.println("Note: " + note));
            err.flush();
            if (out == null) {
                content.writeTo(new CheckedWriter(spec.commandLine().getOut()));
            } else {
                writeFile(out, file, reader.provenance(), content);
            }
            return ExitCode.OK;
        } catch (UnusableFileException e) {
            throw new BadInputException(e.file(), 0, e.problem());
        } catch (IOException e) {
            spec.commandLine().getErr().println("The export is incomplete: " + e.getMessage());
            return ExitCode.SOFTWARE;
        }
    }

    private Content<Writer> content(ResultsReader reader, SeriesChoice choice) throws UnusableFileException {
        if (list) {
            List<Variable> listed = choice.toList(series);
            return json
                    ? writer -> JsonExport.list(writer, reader, listed)
                    : writer -> CsvExport.list(writer, reader, listed);
        }
        List<Variable> columns = choice.toExport(series);
        return json
                ? writer -> JsonExport.values(writer, reader, columns)
                : writer -> CsvExport.values(writer, reader, columns);
    }

    private static boolean isExport(Path file) {
        return FileMarks.startsWith(file, EXPORTED);
    }

    private static void writeFile(Path target, Path source, Provenance run, Content<Writer> content)
            throws IOException {
        if (Files.isDirectory(target)) {
            throw new BadInputException(
                    "--out", 0, target + " is a folder. Name a file, such as " + target.resolve("series.csv") + ".");
        }
        Destination destination =
                OutFolder.usable(() -> Destination.export(target, source, run, ExportCommand::isExport));
        if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)
                && !Files.isRegularFile(target, LinkOption.NOFOLLOW_LINKS)) {
            // A link, pipe or device is written through: renaming would replace it.
            try (Writer writer = Files.newBufferedWriter(target)) {
                content.writeTo(writer);
            }
            return;
        }
        try (ResultFolder folder = ResultFolder.open(destination)) {
            folder.writeText(String.valueOf(target.getFileName()), content);
            folder.commit();
        }
    }
}
