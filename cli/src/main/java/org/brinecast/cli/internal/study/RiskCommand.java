package org.brinecast.cli.internal.study;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.brinecast.cli.internal.Progress;
import org.brinecast.cli.internal.report.RiskReport;
import org.brinecast.results.internal.folder.ResultFolder;
import org.brinecast.scenarios.internal.language.ScenarioFile;
import org.brinecast.studies.internal.risk.Risk;
import org.brinecast.studies.internal.risk.RiskResult;
import org.brinecast.studies.internal.run.CaseExecutor;
import org.brinecast.studies.internal.run.Section;
import org.brinecast.studies.internal.run.Shard;
import org.brinecast.studies.internal.sizing.SizeKeys;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code risk}. */
@Command(
        name = "risk",
        description =
                "Finds how likely it is, year by year, that a limit has been broken, given the scenario's section risk, and ranks the causes.",
        footer = "%nExample: brinecast risk scenarios/examples/office-risk.yaml")
public final class RiskCommand extends ManyRuns {
    @Option(
            names = "--check",
            description = "Exit with code 3 if the probability is above size.probability, or without that key above 0.")
    private boolean check;

    @Mixin
    private ShardOptions shards = new ShardOptions();

    @Override
    protected int run(ScenarioFile file) throws IOException {
        Risk risk = new Risk(file);
        double allowed = check
                ? Objects.requireNonNullElse(
                        Section.read(file, "size", SizeKeys.class).keys().probability(), 0.0)
                : 1;
        Shard shard = shards.shard();
        if (shard != null) {
            return runShard(risk, shard);
        }
        CaseExecutor executor = start(risk, shards, List.of("risk.csv", "samples.csv"));
        RiskResult result;
        try (Progress progress = Progress.ofRuns(risk.count(), err())) {
            result = risk.run(executor, progress);
        }
        try (result) {
            RiskOutput output = new RiskOutput(result);
            finish(
                    result.provenance(),
                    Map.of(
                            ResultFolder.REPORT,
                            text -> RiskReport.write(text, result, Troubles.warnings(result.samples())),
                            "risk.csv",
                            output::writeCsv,
                            "samples.csv",
                            new CaseSheet(result.samples(), result.varied(), List.of())::writeCsv),
                    output::writeJson,
                    output::print);
            Troubles.print(err(), result.samples());
            if (result.samples().failed() > 0) {
                return ExitCode.SOFTWARE;
            }
            return result.overall().estimate() > allowed + 1e-12 ? LIMIT_BROKEN : ExitCode.OK;
        }
    }
}
