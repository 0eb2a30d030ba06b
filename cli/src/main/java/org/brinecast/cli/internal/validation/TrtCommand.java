package org.brinecast.cli.internal.validation;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.brinecast.cli.internal.OutFolder;
import org.brinecast.cli.internal.Terminal;
import org.brinecast.cli.internal.inspect.FormatOptions;
import org.brinecast.datafiles.internal.file.InputFile;
import org.brinecast.results.internal.folder.Destination;
import org.brinecast.results.internal.folder.ResultFolder;
import org.brinecast.studies.internal.run.Batch;
import org.brinecast.studies.internal.trt.Evaluator;
import org.brinecast.studies.internal.trt.LoggerHints;
import org.brinecast.studies.internal.trt.ResponseTest;
import org.brinecast.studies.internal.trt.TestBorehole;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command {@code trt}. */
@Command(
        name = "trt",
        description =
                "Evaluates a thermal response test from the logger's file, by the line source and by the full model.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer =
                "%nExample: brinecast trt validation/data/synthetic-trt.csv --length 120 --radius 0.07 --heat-capacity 2.2e6 --temperature 10")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class TrtCommand implements Callable<Integer> {
    private static final String JSON = "trt.json";

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The logger's file. Its columns are found by their names and units.")
    private Path file;

    @Mixin
    private TrtOptions options;

    @Mixin
    private FormatOptions format;

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the results. Default: results/NAME-trt.")
    private @Nullable Path out;

    @Option(names = "--json", description = "Write one JSON object to standard output.")
    private boolean json;

    @Override
    public Integer call() throws IOException {
        return Commands.unlessTheFitFails(spec.commandLine().getErr(), this::run);
    }

    private int run() throws IOException {
        TestBorehole borehole = options.borehole();
        LoggerHints hints = options.hints();
        InputFile text = InputFile.read(file, file.toString());
        Destination destination =
                OutFolder.usable(out, Commands.stem(file) + "-trt", List.of(JSON, ResultFolder.REPORT), List.of(file));
        ResponseTest test = new Evaluator(text, format.keys(), hints, borehole)
                .evaluate(options.from(), options.to(), Batch.onAllCores());
        List<String> warnings = Stream.concat(options.warnings().stream(), test.warnings().stream())
                .toList();
        TrtOutput output = new TrtOutput(test, warnings);
        try (ResultFolder results = ResultFolder.open(destination)) {
            results.writeText(JSON, output::writeJson);
            results.writeText(ResultFolder.REPORT, output.page(text)::write);
            results.commit();
        }
        PrintWriter terminal = spec.commandLine().getOut();
        if (json) {
            output.writeJson(terminal);
        } else {
            output.print(terminal);
            terminal.println("Results: "
                    + Terminal.plain(
                            destination.folder().resolve(ResultFolder.REPORT).toString()) + ", with " + JSON);
        }
        terminal.flush();
        Commands.warn(spec.commandLine().getErr(), "", warnings);
        return ExitCode.OK;
    }
}
