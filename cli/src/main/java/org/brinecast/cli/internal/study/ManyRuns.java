package org.brinecast.cli.internal.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.brinecast.cli.internal.Doubts;
import org.brinecast.cli.internal.Progress;
import org.brinecast.cli.internal.ScenarioOptions;
import org.brinecast.cli.internal.Terminal;
import org.brinecast.results.internal.folder.Destination;
import org.brinecast.results.internal.folder.ResultFolder;
import org.brinecast.results.internal.format.JsonOutput;
import org.brinecast.results.internal.format.Provenance;
import org.brinecast.scenarios.internal.language.ScenarioFile;
import org.brinecast.studies.internal.run.CaseExecutor;
import org.brinecast.studies.internal.run.CaseList;
import org.brinecast.studies.internal.run.CaseStore;
import org.brinecast.studies.internal.run.Cluster;
import org.brinecast.studies.internal.run.Job;
import org.brinecast.studies.internal.run.Outcomes;
import org.brinecast.studies.internal.run.Shard;
import org.brinecast.studies.internal.run.ShardFiles;
import org.brinecast.studies.internal.run.Subject;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What the commands that run a scenario many times have in common. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public abstract class ManyRuns implements Callable<Integer> {
    protected static final int LIMIT_BROKEN = 3;

    /** The version of the JSON that the commands write. */
    private static final int FORMAT = 1;

    @Spec
    private CommandSpec spec;

    @Mixin
    private ScenarioOptions options;

    @Mixin
    private BatchOptions batch;

    private List<Path> inputs;
    private Destination destination;
    private @Nullable CaseExecutor executor;
    private @Nullable CaseStore store;

    /** Does the command's work, and returns its exit code. */
    protected abstract int run(ScenarioFile file) throws IOException;

    @Override
    public final Integer call() throws IOException {
        try {
            ScenarioFile file = ScenarioFile.open(options.file, options.overrides);
            inputs = file.document().inputs();
            return run(file);
        } catch (CaseStore.WriteFailure e) {
            throw e.getCause();
        } catch (Cluster.LostException e) {
            err().println("The run failed: " + Terminal.plain(String.valueOf(e.getMessage())) + ".");
            return ExitCode.SOFTWARE;
        } finally {
            if (executor != null) {
                executor.close();
            }
        }
    }

    protected final PrintWriter err() {
        return spec.commandLine().getErr();
    }

    /** Known from {@link #start} on. */
    protected final Path folder() {
        return destination.folder();
    }

    /**
     * Makes the last checks before the long work.
     *
     * @param files all that {@link #finish} may be given, but for the report
     */
    protected final CaseExecutor start(Job job, boolean resumable, List<String> files) {
        chooseFolder(job, withReportAndJson(files));
        return executor(job, resumable);
    }

    private List<String> withReportAndJson(List<String> files) {
        return Stream.concat(files.stream(), Stream.of(ResultFolder.REPORT, spec.name() + ".json"))
                .toList();
    }

    private CaseExecutor executor(Job job, boolean resumable) {
        store = resumable ? batch.store(folder()) : null;
        executor = batch.executor(job, store, options.plugins);
        return executor;
    }

    private void chooseFolder(Job job, List<String> files) {
        destination = batch.destination(job.scenario(), spec, files, inputs);
        Doubts.print(err(), Subject.of(job.scenario()).warnings());
    }

    /** As {@link #start}, for a command whose cases are all known beforehand, and may have been run in shards. */
    final CaseExecutor start(CaseList cases, ShardOptions shards, List<String> files) throws IOException {
        if (shards.merged().isEmpty()) {
            return start(cases.job(), true, files);
        }
        chooseFolder(cases.job(), withReportAndJson(files));
        return ShardFiles.merge(cases, shards.merged());
    }

    /** Runs a part of the cases, writes its file, and returns the exit code. */
    final int runShard(CaseList cases, Shard shard) throws IOException {
        chooseFolder(cases.job(), List.of(shard.fileName()));
        CaseExecutor runner = executor(cases.job(), true);
        try (Progress progress = Progress.ofRuns(shard.size(cases), err());
                Outcomes outcomes = Outcomes.of(runner, shard.cases(cases), progress);
                ResultFolder results = ResultFolder.open(destination)) {
            results.write(shard.fileName(), file -> ShardFiles.write(file, cases, shard, outcomes));
            results.commit();
            Path file = folder().resolve(shard.fileName());
            PrintWriter out = spec.commandLine().getOut();
            if (options.json) {
                JsonOutput.indented(out, json -> {
                    json.writeStringProperty("file", file.toString());
                    json.writeNumberProperty("cases", outcomes.count());
                    json.writeNumberProperty("failed", outcomes.failed());
                });
            } else {
                Terminal.wrap(
                        out,
                        "Wrote " + outcomes.count() + " of the " + cases.count() + " cases to " + file
                                + ". When all shards have ended, repeat the command with --merge and their folders.");
            }
            out.flush();
            Troubles.print(err(), outcomes);
            return outcomes.failed() > 0 ? ExitCode.SOFTWARE : ExitCode.OK;
        }
    }

    /** Writes the files all together, and then prints the JSON or the account for people. */
    protected final void finish(
            Provenance provenance,
            Map<String, ResultFolder.Content<Writer>> files,
            JsonOutput.Properties findings,
            Consumer<PrintWriter> account)
            throws IOException {
        ResultFolder.Content<Writer> document = text -> JsonOutput.indented(text, json -> {
            json.writeNumberProperty("format", FORMAT);
            json.writeStringProperty("name", provenance.scenarioName());
            json.writeStringProperty("program_version", provenance.programVersion());
            JsonOutput.strings(json, "notes", provenance.notes());
            findings.writeTo(json);
            json.writeObjectPropertyStart("input_checksums");
            provenance.inputChecksums().forEach(json::writeStringProperty);
            json.writeEndObject();
            json.writeStringProperty("scenario", provenance.resolvedScenario());
        });
        Map<String, ResultFolder.Content<Writer>> all = new TreeMap<>(files);
        all.put(spec.name() + ".json", document);
        try (ResultFolder results = ResultFolder.open(destination)) {
            for (Map.Entry<String, ResultFolder.Content<Writer>> file : all.entrySet()) {
                results.writeText(file.getKey(), file.getValue());
            }
            destination.names().forEach(results::outdate);
            results.commit();
        }
        if (store != null && store.resumed() > 0) {
            err().printf(Locale.ROOT, "Runs that were finished already: %,d. --fresh repeats them.%n", store.resumed());
            err().flush();
        }
        PrintWriter out = spec.commandLine().getOut();
        if (options.json) {
            document.writeTo(out);
        } else {
            out.println(Terminal.plain(provenance.scenarioName()));
            out.println();
            account.accept(out);
            provenance.notes().forEach(note -> Terminal.wrap(out, "Note: " + note));
            Terminal.wrap(out, "Results in " + folder() + ": " + String.join(", ", all.keySet()));
        }
        out.flush();
    }
}
