package org.brinecast.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.brinecast.cli.internal.report.HtmlReport;
import org.brinecast.engine.internal.plant.RunFailedException;
import org.brinecast.engine.internal.run.RunResult;
import org.brinecast.results.internal.folder.Destination;
import org.brinecast.results.internal.folder.ResultFolder;
import org.brinecast.results.internal.format.Provenance;
import org.brinecast.results.internal.format.SummaryFile;
import org.brinecast.results.internal.wording.Findings;
import org.brinecast.scenarios.internal.language.Scenario;
import org.brinecast.scenarios.internal.language.ScenarioFile;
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
    private static final int VERDICT_FAILED = 3;

    private static final List<String> FILES =
            List.of(ResultFolder.RESULTS, ResultFolder.SUMMARY, ResultFolder.REPORT, LastDaysFile.NAME);

    @Spec
    private CommandSpec spec;

    @Mixin
    private ScenarioOptions options;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for the results. Default: results/NAME, after the scenario's file.")
    private @Nullable Path out;

    @Option(
            names = "--check",
            description =
                    "Exit with code 3 if the verdict fails: a limit is broken, a fluid freezes, or demand is unmet.")
    private boolean check;

    @Override
    public Integer call() throws IOException {
        ScenarioFile file = ScenarioFile.open(options.file, options.overrides);
        Scenario scenario = file.scenario();
        Destination destination = OutFolder.usable(
                out, file.document().stem(), FILES, file.document().inputs());
        PrintWriter err = spec.commandLine().getErr();
        Doubts.print(err, scenario.warnings());
        RunResult result;
        try (Progress progress = new Progress(scenario.plan().period(), err)) {
            result = scenario.run(progress);
        } catch (RunFailedException e) {
            return stopped(e, destination, err);
        }
        Provenance provenance = scenario.provenance();
        Draft report = new Draft(text -> HtmlReport.write(text, result, provenance));
        try (ResultFolder files = ResultFolder.open(destination)) {
            files.writeRun(result, provenance);
            files.writeText(ResultFolder.REPORT, report);
            files.outdate(LastDaysFile.NAME);
            files.commit();
        }
        PrintWriter terminal = spec.commandLine().getOut();
        if (options.json) {
            SummaryFile.write(terminal, result, provenance);
        } else {
            Terminal.printVerdict(terminal, result, provenance, destination.folder());
        }
        terminal.flush();
        Findings.warnings(result).forEach(warning -> err.println("Warning: " + Terminal.plain(warning)));
        return check && !result.verdict().held() ? VERDICT_FAILED : ExitCode.OK;
    }

    /** Earlier results in the folder stay as they are. */
    private static int stopped(RunFailedException fault, Destination destination, PrintWriter err) throws IOException {
        err.println(Terminal.plain("The run failed: " + fault.getMessage() + "."));

        if (!fault.lastSteps().rows().isEmpty()) {
            try (ResultFolder files = ResultFolder.open(destination)) {
                files.writeText(LastDaysFile.NAME, text -> LastDaysFile.write(text, fault.lastSteps()));
                files.commit();
            }
            err.println(Terminal.plain(
                    "Its last steps are in " + destination.folder().resolve(LastDaysFile.NAME) + "."));
        }
        return ExitCode.SOFTWARE;
    }
}
