package org.brinecast.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.brinecast.cli.internal.report.HtmlReport;
import org.brinecast.engine.internal.run.RunResult;
import org.brinecast.results.internal.Findings;
import org.brinecast.results.internal.Provenance;
import org.brinecast.results.internal.ResultFolder;
import org.brinecast.results.internal.SummaryFile;
import org.brinecast.results.internal.UnusableFileException;
import org.brinecast.scenarios.internal.BadInputException;
import org.brinecast.scenarios.internal.language.Scenario;
import org.brinecast.scenarios.internal.language.ScenarioReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The command {@code run}. */
@Command(
        name = "run",
        description = "Simulates a scenario, prints the verdict, and writes results.h5, summary.json and report.html.",
        footer = "%nExample: brinecast run scenarios/examples/espoo.yaml")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class RunCommand implements Callable<Integer> {
    private static final int LIMIT_BROKEN = 3;

    @Spec
    private CommandSpec spec;

    @Mixin
    private ScenarioOptions options;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for the results. Default: results/NAME, after the scenario's file.")
    private @Nullable Path out;

    @Option(names = "--check", description = "Exit with code 3 if a limit was broken.")
    private boolean check;

    @Override
    public Integer call() throws IOException {
        Scenario scenario = ScenarioReader.read(options.file, options.overrides);
        Path folder = out != null
                ? out
                : Path.of("results", String.valueOf(options.file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""));
        try {
            ResultFolder.checkUsable(folder);
        } catch (UnusableFileException e) {
            throw new BadInputException(e.file(), 0, e.problem());
        }
        PrintWriter err = spec.commandLine().getErr();
        Doubts.print(err, scenario.warnings());
        RunResult result;
        try (Progress progress = new Progress(scenario.plan().period(), err)) {
            result = scenario.run(progress);
        }
        Provenance provenance = scenario.provenance();
        Draft report = new Draft(text -> HtmlReport.write(text, result, provenance));
        try (ResultFolder files = ResultFolder.open(folder)) {
            files.writeRun(result, provenance);
            files.writeText(ResultFolder.REPORT, report);
            files.commit();
        }
        PrintWriter terminal = spec.commandLine().getOut();
        if (options.json) {
            SummaryFile.write(terminal, result, provenance);
        } else {
            Terminal.printVerdict(terminal, result, provenance, folder);
        }
        terminal.flush();
        Findings.warnings(result).forEach(warning -> err.println("Warning: " + Terminal.plain(warning)));
        return check && !result.limits().stream().allMatch(RunResult.Verdict::held) ? LIMIT_BROKEN : ExitCode.OK;
    }
}
