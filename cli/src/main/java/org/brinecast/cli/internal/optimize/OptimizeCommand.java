package org.brinecast.cli.internal.optimize;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.brinecast.cli.internal.Terminal;
import org.brinecast.cli.internal.Ticker;
import org.brinecast.cli.internal.study.ManyRuns;
import org.brinecast.cli.internal.study.Troubles;
import org.brinecast.results.internal.folder.ResultFolder;
import org.brinecast.scenarios.internal.language.ScenarioFile;
import org.brinecast.studies.internal.optimize.Optimization;
import org.brinecast.studies.internal.optimize.OptimizationResult;
import org.brinecast.studies.internal.run.CaseExecutor;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;

/** The command {@code optimize}. */
@Command(
        name = "optimize",
        description =
                "Searches the values under a scenario's section optimize for the best design, or for a Pareto front, and writes best.yaml and report.html.",
        footer = "%nExample: brinecast optimize scenarios/examples/dezhou.yaml")
public final class OptimizeCommand extends ManyRuns {
    @Option(
            names = "--sensitivity",
            description = "Search again for each change of each input under optimize.sensitivity.")
    private boolean sensitivity;

    @Override
    protected int run(ScenarioFile file) throws IOException {
        Optimization optimization = new Optimization(file);
        if (sensitivity) {
            optimization.requireInputs();
        }
        CaseExecutor executor =
                start(optimization.job(), true, List.of("best.yaml", "designs.csv", "front.csv", "sensitivity.csv"));
        OptimizationResult result;
        try {
            result = optimization.run(executor, sensitivity, new Ticker(err()));
        } catch (Optimization.FailedException e) {
            err().println("The optimisation failed: " + Terminal.plain(e.getMessage() + "."));
            return ExitCode.SOFTWARE;
        }
        OptimizeFindings findings = new OptimizeFindings(result);
        OptimizeFiles files = new OptimizeFiles(result);
        String best = optimization.scenarioOf(result.optimum().best(), folder());
        finish(
                result.provenance(),
                Map.of(
                        ResultFolder.REPORT,
                        text -> OptimizeReport.write(text, result, findings),
                        "best.yaml",
                        text -> text.write(best),
                        "designs.csv",
                        text -> files.writeDesigns(text, result.optimum().designs()),
                        "front.csv",
                        text -> files.writeDesigns(text, result.optimum().front()),
                        "sensitivity.csv",
                        files::writeSensitivity),
                json -> files.writeJson(json, findings),
                findings::print);
        Troubles.warn(err(), findings.warnings());
        return ExitCode.OK;
    }
}
