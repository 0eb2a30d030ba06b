package org.brinecast.cli.internal.validation;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.brinecast.cli.internal.OutFolder;
import org.brinecast.cli.internal.Terminal;
import org.brinecast.cli.internal.report.Page;
import org.brinecast.datafiles.internal.messages.BadInputException;
import org.brinecast.datafiles.internal.messages.Problem;
import org.brinecast.engine.internal.plant.RunFailedException;
import org.brinecast.results.internal.folder.Destination;
import org.brinecast.results.internal.folder.ResultFolder;
import org.brinecast.results.internal.format.UnusableFileException;
import org.brinecast.studies.internal.run.Batch;
import org.brinecast.studies.internal.validation.Validation;
import org.brinecast.studies.internal.validation.ValidationCase;
import org.brinecast.studies.internal.validation.ValidationFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command {@code validate}. */
@Command(
        name = "validate",
        description = "Compares scenarios with measurements, and writes the errors as a table, as JSON and with plots.",
        footer = "%nExample: brinecast validate validation/synthetic.yaml")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class ValidateCommand implements Callable<Integer> {
    private static final String JSON = "validation.json";
    private static final List<String> FILES = List.of(JSON, ResultFolder.REPORT);

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Validation files, or folders of them.")
    private List<Path> paths;

    @Mixin
    private CaseOptions options;

    /** A case that has been run; a broken one has no page. */
    private record Done(CaseSummary summary, @Nullable Page page) {}

    private final Map<String, CaseSummary> cases = new LinkedHashMap<>();

    @Override
    public Integer call() throws IOException {
        List<Path> files = ValidationFiles.in(paths);
        boolean alone = paths.size() == 1 && !Files.isDirectory(paths.get(0));
        ValidationOutput output = new ValidationOutput(cases);
        Destination destination;
        Page page;
        if (alone) {
            ValidationCase source = ValidationCase.read(files.get(0), options.overrides);
            destination =
                    OutFolder.usable(options.out, Commands.stem(files.get(0)) + "-validation", FILES, source.inputs());
            Done done = run(files.get(0), source);
            Commands.warn(spec.commandLine().getErr(), "", done.summary().warnings());
            cases.put(Commands.stem(files.get(0)), done.summary());
            page = Objects.requireNonNull(done.page());
        } else {
            List<Path> inputs = files.stream().flatMap(this::inputsOf).toList();
            destination = OutFolder.usable(options.out, "validation", FILES, inputs);
            Iterator<Map.Entry<String, Destination>> folders =
                    caseFolders(files, destination.folder(), inputs).entrySet().iterator();
            Batch.onAllCores().forEach(files.iterator(), this::attempt, done -> keep(done, folders.next()));
            page = output.overview();
        }
        boolean anyCompared = output.count("broken") < cases.size();
        if (anyCompared) {
            try (ResultFolder results = ResultFolder.open(destination)) {
                results.writeText(JSON, output::writeJson);
                results.writeText(ResultFolder.REPORT, page::write);
                results.commit();
            }
        }
        PrintWriter out = spec.commandLine().getOut();
        if (options.json) {
            output.writeJson(out);
        } else if (anyCompared) {
            output.print(out);
            out.println("Results: "
                    + Terminal.plain(
                            destination.folder().resolve(ResultFolder.REPORT).toString()) + ", with " + JSON);
        }
        out.flush();
        int worst =
                cases.values().stream().mapToInt(CaseSummary::exitCode).max().orElseThrow();
        return worst == ExitCode.OK && options.check && !output.passed() ? CaseOptions.TOLERANCE_BROKEN : worst;
    }

    private Stream<Path> inputsOf(Path file) {
        try {
            return ValidationCase.inputsOf(file, options.overrides).stream();
        } catch (BadInputException toldWhenItsTurnComes) {
            return Stream.of(file);
        }
    }

    /** A folder for each file's report, by the case's key, in the order of the files. */
    private static Map<String, Destination> caseFolders(List<Path> files, Path folder, List<Path> inputs) {
        Map<String, Destination> folders = new LinkedHashMap<>();
        for (Path file : files) {
            String key = freeKey(Commands.stem(file), folders.keySet());
            folders.put(key, OutFolder.usable(folder.resolve(key), key, List.of(ResultFolder.REPORT), inputs));
        }
        return folders;
    }

    private static Done run(Path file, ValidationCase source) throws IOException {
        Validation validation = source.validate();
        CaseSummary summary = CaseSummary.of(file, validation);
        return new Done(summary, ValidationOutput.page(validation, summary));
    }

    private Done attempt(Path file) {
        try {
            return run(file, ValidationCase.read(file, options.overrides));
        } catch (BadInputException e) {
            return new Done(
                    CaseSummary.broken(
                            file, e.problems().stream().map(Problem::toString).toList(), ExitCode.USAGE),
                    null);
        } catch (IOException | RuntimeException e) {
            String cause = e instanceof RunFailedException
                    ? e.getMessage()
                    : "brinecast met a fault of its own (" + e + "); validate this file alone for the trace";
            return new Done(
                    CaseSummary.broken(file, List.of(file + ": the run failed: " + cause), ExitCode.SOFTWARE), null);
        }
    }

    private void keep(Done done, Map.Entry<String, Destination> folder) {
        CaseSummary summary = done.summary();
        String key = folder.getKey();
        if (done.page() != null) {
            try (ResultFolder results = ResultFolder.open(folder.getValue())) {
                results.writeText(ResultFolder.REPORT, done.page()::write);
                results.commit();
            } catch (UnusableFileException e) {
                summary = CaseSummary.broken(summary.file(), List.of(e.file() + ": " + e.problem()), ExitCode.SOFTWARE);
            }
        }
        cases.put(key, summary);
        PrintWriter err = spec.commandLine().getErr();
        summary.problems().forEach(problem -> err.println(Terminal.plain(problem)));
        Commands.warn(err, key + ": ", summary.warnings());
    }

    /** Files in different folders may share a name, and some file systems ignore case. */
    private static String freeKey(String stem, Set<String> taken) {
        String key = stem;
        for (int number = 2; taken.stream().anyMatch(key::equalsIgnoreCase); number++) {
            key = stem + "-" + number;
        }
        return key;
    }
}
