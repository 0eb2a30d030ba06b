package org.brinecast.cli.internal.study;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.brinecast.cli.internal.Terminal;
import org.brinecast.cli.internal.report.SizeReport;
import org.brinecast.results.internal.folder.ResultFolder;
import org.brinecast.scenarios.internal.language.ScenarioFile;
import org.brinecast.studies.internal.run.CaseExecutor;
import org.brinecast.studies.internal.sizing.Sizing;
import org.brinecast.studies.internal.sizing.SizingResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;

/** The command {@code size}. */
@Command(
        name = "size",
        description =
                "Finds the shortest borehole length that holds a scenario's limits. With a section size: the fewest boreholes on a plot,"
                        + " or the largest or smallest value of any parameter.",
        footer = "%nExample: brinecast size scenarios/examples/office.yaml")
public final class SizeCommand extends ManyRuns {
    /** Trials are told as they end only once a sizing has proved long. */
    private static final long PATIENCE = TimeUnit.SECONDS.toNanos(2);

    private static final String SIZED = "sized.yaml";

    @Override
    protected int run(ScenarioFile file) throws IOException {
        Sizing sizing = new Sizing(file);
        List<String> names = new ArrayList<>(List.of("trials.csv", SIZED));
        if (sizing.isOnAPlot()) {
            names.add("layout.csv");
        }
        CaseExecutor executor = start(sizing.job(), sizing.isToAProbability(), names);
        long began = System.nanoTime();
        SizingResult result;
        try {
            result = sizing.run(executor, trial -> {
                if (System.nanoTime() - began > PATIENCE) {
                    err().println(Terminal.plain("At " + trial.text() + ", " + trial.wording() + "."));
                    err().flush();
                }
            });
        } catch (Sizing.FailedException e) {
            err().println("The sizing failed: " + Terminal.plain(e.getMessage() + "."));
            return ExitCode.SOFTWARE;
        }
        SizeOutput output = new SizeOutput(result);
        Map<String, ResultFolder.Content<Writer>> files = new HashMap<>();
        files.put(ResultFolder.REPORT, text -> SizeReport.write(text, result, Troubles.warnings(result)));
        files.put("trials.csv", output::writeTrials);
        if (!result.layout().isEmpty()) {
            files.put("layout.csv", output::writeLayout);
        }
        SizingResult.Refusal refusal = result.refusal();
        if (refusal == null) {
            files.put(SIZED, text -> text.write(result.design().text(folder())));
        }
        finish(result.provenance(), files, output::writeJson, output::print);
        if (refusal != null) {
            throw refusal.asBadInput();
        }
        Troubles.print(err(), result);
        return ExitCode.OK;
    }
}
