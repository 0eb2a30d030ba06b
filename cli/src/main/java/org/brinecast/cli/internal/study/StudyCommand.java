package org.brinecast.cli.internal.study;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.brinecast.cli.internal.Progress;
import org.brinecast.cli.internal.report.StudyReport;
import org.brinecast.results.internal.folder.ResultFolder;
import org.brinecast.scenarios.internal.language.ScenarioFile;
import org.brinecast.studies.internal.cases.Study;
import org.brinecast.studies.internal.cases.StudyResult;
import org.brinecast.studies.internal.run.CaseExecutor;
import org.brinecast.studies.internal.run.Shard;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code study}. */
@Command(
        name = "study",
        description =
                "Runs the named cases, grids and samples of a scenario's section study, and writes cases.csv and report.html.",
        footer = "%nExample: brinecast study scenarios/examples/espoo-cases.yaml")
public final class StudyCommand extends ManyRuns {
    @Option(names = "--check", description = "Exit with code 3 if any case broke a limit.")
    private boolean check;

    @Mixin
    private ShardOptions shards = new ShardOptions();

    @Override
    protected int run(ScenarioFile file) throws IOException {
        Study study = new Study(file);
        Shard shard = shards.shard();
        if (shard != null) {
            return runShard(study, shard);
        }
        CaseExecutor executor = start(study, shards, List.of("cases.csv", "years.csv", "reporting-years.csv"));
        StudyResult result;
        try (Progress progress = Progress.ofRuns(study.count(), err())) {
            result = study.run(executor, progress);
        }
        try (result) {
            CaseSheet sheet = new CaseSheet(result.cases(), result.varied(), result.tables());
            StudyOutput output = new StudyOutput(result, sheet);
            finish(
                    result.provenance(),
                    Map.of(
                            ResultFolder.REPORT,
                            text -> StudyReport.write(text, result, Troubles.warnings(result.cases())),
                            "cases.csv",
                            sheet::writeCsv,
                            "years.csv",
                            text -> YearSheets.writeSeries(text, result.cases()),
                            "reporting-years.csv",
                            text -> YearSheets.writeFigures(text, result.cases())),
                    output::writeJson,
                    output::print);
            Troubles.print(err(), result.cases());
            if (result.cases().failed() > 0) {
                return ExitCode.SOFTWARE;
            }
            return check && result.cases().broken() > 0 ? LIMIT_BROKEN : ExitCode.OK;
        }
    }
}
