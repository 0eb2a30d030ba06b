package org.brinecast.cli.internal.study;

import java.nio.file.Path;
import java.util.List;
import org.brinecast.cli.internal.OutFolder;
import org.brinecast.datafiles.internal.messages.BadInputException;
import org.brinecast.results.internal.folder.Destination;
import org.brinecast.scenarios.internal.language.ScenarioFile;
import org.brinecast.studies.internal.run.Batch;
import org.brinecast.studies.internal.run.CaseExecutor;
import org.brinecast.studies.internal.run.CaseStore;
import org.brinecast.studies.internal.run.ClusterExecutor;
import org.brinecast.studies.internal.run.Job;
import org.brinecast.studies.internal.run.LocalExecutor;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The arguments of every command that runs a scenario many times. */
public final class BatchOptions {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for the results. Default: results/NAME-COMMAND, after the file and the command.")
    private @Nullable Path out;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "The runs at a time. No result depends on it. Default: one for each core.")
    private @Nullable Integer threads;

    @Option(
            names = "--fresh",
            description = "Run everything anew. Otherwise runs that the folder holds already are taken from it.")
    private boolean fresh;

    @Option(
            names = "--spark",
            paramLabel = "MASTER",
            description = "Do the runs on an Apache Spark cluster, such as spark://host:7077. No result depends on it.")
    private @Nullable String master;

    /** The folder for the results, which is tried now. */
    Destination destination(ScenarioFile scenario, CommandSpec command, List<String> files, List<Path> inputs) {
        return OutFolder.usable(out, scenario.document().stem() + "-" + command.name(), files, inputs);
    }

    CaseStore store(Path folder) {
        return new CaseStore(folder, fresh);
    }

    /** Given a store, it keeps each run there as it ends. */
    CaseExecutor executor(Job job, @Nullable CaseStore store, List<Path> plugins) {
        if (threads != null && (threads < 1 || threads > Batch.MOST_THREADS)) {
            throw new BadInputException(
                    "--threads", 0, "is " + threads + ", but must be from 1 to " + Batch.MOST_THREADS);
        }
        Batch batch = threads == null ? Batch.onAllCores() : new Batch(threads);
        return master == null
                ? new LocalExecutor(job, batch, store)
                : new ClusterExecutor(job, batch, store, master, plugins);
    }
}
