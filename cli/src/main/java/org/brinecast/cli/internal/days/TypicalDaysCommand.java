package org.brinecast.cli.internal.days;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.brinecast.cli.internal.OutFolder;
import org.brinecast.cli.internal.Terminal;
import org.brinecast.cli.internal.inspect.FormatOptions;
import org.brinecast.datafiles.internal.file.InputFile;
import org.brinecast.datafiles.internal.formats.DataFile;
import org.brinecast.datafiles.internal.messages.BadInputException;
import org.brinecast.datafiles.internal.units.Units;
import org.brinecast.dispatch.internal.days.TypicalDays;
import org.brinecast.results.internal.folder.Destination;
import org.brinecast.results.internal.folder.ResultFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command {@code typical-days}. */
@Command(
        name = "typical-days",
        description = "Finds the typical and the extreme days of a table, by k-means and a box plot.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = "%nExample: brinecast typical-days scenarios/examples/office-load.csv")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class TypicalDaysCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "A table as text, xlsx or JSON.")
    private Path file;

    @Option(
            names = "--columns",
            split = ",",
            paramLabel = "NAME",
            description = "The columns that count. Default: all that hold numbers.")
    private List<String> columns = new ArrayList<>();

    @Option(names = "--count", paramLabel = "N", description = "How many typical days. Default: by the elbow rule.")
    private @Nullable Integer count;

    @Option(names = "--step", paramLabel = "TIME", description = "Of rows without times, as in \"15 min\".")
    private @Nullable String step;

    @Option(names = "--seed", paramLabel = "N", description = "Of the starts of k-means. Default: 1.")
    private long seed = 1;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for the results. Default: results/NAME-days.")
    private @Nullable Path out;

    @Option(names = "--json", description = "Write one JSON object to standard output.")
    private boolean json;

    @Mixin
    private FormatOptions format;

    @Override
    public Integer call() throws IOException {
        if (count != null && count < 1) {
            throw new BadInputException("--count", 0, "is " + count + ", but must be at least 1");
        }
        DataFile data = DataFile.read(InputFile.read(file, file.toString()), format.keys());
        DayTable table = DayTable.of(data, file.toString(), columns, stepSeconds());
        String name = String.valueOf(file.getFileName());
        Destination destination = OutFolder.usable(
                out,
                name.replaceFirst("(?<=.)\\.[^.]*$", "") + "-days",
                List.of("days.csv", "calendar.csv", "days.json", ResultFolder.REPORT),
                List.of(file));
        TypicalDays found =
                TypicalDays.of(table.profiles(), count == null ? OptionalInt.empty() : OptionalInt.of(count), seed);
        if (count != null && found.typical().size() < count) {
            throw new BadInputException(
                    "--count",
                    0,
                    "is " + count + ", but must be at most " + found.typical().size()
                            + ": no more of the ordinary days differ");
        }
        DaysOutput output = new DaysOutput(name, table, found);
        try (ResultFolder files = ResultFolder.open(destination)) {
            files.writeText("days.csv", output::writeProfiles);
            files.writeText("calendar.csv", output::writeCalendar);
            files.writeText("days.json", output::writeJson);
            files.writeText(ResultFolder.REPORT, output.page()::write);
            files.commit();
        }
        PrintWriter terminal = spec.commandLine().getOut();
        if (json) {
            output.writeJson(terminal);
        } else {
            output.print(terminal);
            terminal.println("Results: "
                    + Terminal.plain(
                            destination.folder().resolve(ResultFolder.REPORT).toString())
                    + ", with days.csv, calendar.csv and days.json");
        }
        terminal.flush();
        table.warnings().forEach(warning -> spec.commandLine().getErr().println("Warning: " + Terminal.plain(warning)));
        return ExitCode.OK;
    }

    private @Nullable Double stepSeconds() {
        try {
            return step == null ? null : Units.parse(step, "s");
        } catch (IllegalArgumentException e) {
            throw new BadInputException("--step", 0, String.valueOf(e.getMessage()));
        }
    }
}
