package org.brinecast.cli.internal.dispatch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.brinecast.cli.internal.Doubts;
import org.brinecast.cli.internal.ScenarioOptions;
import org.brinecast.cli.internal.Terminal;
import org.brinecast.cli.internal.Ticker;
import org.brinecast.dispatch.internal.hub.Balance;
import org.brinecast.dispatch.internal.hub.CouplingMatrix;
import org.brinecast.dispatch.internal.hub.DispatchProblem;
import org.brinecast.dispatch.internal.seasonal.Comparison;
import org.brinecast.dispatch.internal.seasonal.Plan;
import org.brinecast.dispatch.internal.seasonal.Planner;
import org.brinecast.dispatch.internal.solve.HubSolver;
import org.brinecast.dispatch.internal.solve.InfeasibleException;
import org.brinecast.dispatch.internal.solve.SolverException;
import org.brinecast.results.internal.JsonOutput;
import org.brinecast.results.internal.ResultFolder;
import org.brinecast.results.internal.UnusableFileException;
import org.brinecast.scenarios.internal.BadInputException;
import org.brinecast.scenarios.internal.language.Document;
import org.brinecast.scenarios.internal.language.HubReader;
import org.brinecast.scenarios.internal.language.HubScenario;
import org.brinecast.studies.internal.dayahead.DayAheadPlanner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The command {@code dispatch}. */
@Command(
        name = "dispatch",
        description =
                "Finds the best schedule of an energy hub, and writes schedule.csv, dispatch.json and report.html.",
        footer = "%nExample: brinecast dispatch scenarios/examples/trigeneration.yaml")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class DispatchCommand implements Callable<Integer> {
    private static final int MOST_SEEDS = 100;

    @Spec
    private CommandSpec spec;

    @Mixin
    private ScenarioOptions options;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for the results. Default: results/NAME, after the scenario's file.")
    private @Nullable Path folder;

    @Option(names = "--matrix", description = "Print the hub's coupling matrix, and solve nothing.")
    private boolean matrix;

    @Option(
            names = "--export",
            paramLabel = "FILE",
            description =
                    "Write the program for another solver, to a file that ends in .mps or .lp, and solve nothing.")
    private @Nullable Path export;

    @Option(
            names = "--compare",
            description = "Plan with all five strategies of the seasonal balance, and compare them.")
    private boolean compare;

    @Option(
            names = "--seeds",
            paramLabel = "N",
            description = "With --compare: draw the day-ahead forecasts N times. Default: 1.")
    private @Nullable Integer seeds;

    @Override
    public Integer call() throws IOException {
        if (seeds != null && (!compare || seeds < 1 || seeds > MOST_SEEDS)) {
            throw new BadInputException(
                    "--seeds", 0, "give a number from 1 to " + MOST_SEEDS + ", together with --compare");
        }
        Document document = Document.open(options.file, options.overrides);
        Request request = new Request(
                document,
                folder != null ? folder : Path.of("results", document.stem()),
                options.json,
                spec.commandLine().getOut(),
                spec.commandLine().getErr());
        try {
            return matrix || export != null ? describe(request) : plan(request);
        } catch (InfeasibleException e) {
            throw HubReader.read(document).refusal(String.valueOf(e.getMessage()));
        } catch (SolverException e) {
            request.err().println("The run failed: " + Terminal.plain(String.valueOf(e.getMessage())) + ".");
            return ExitCode.SOFTWARE;
        }
    }

    private int describe(Request request) throws IOException {
        HubScenario scenario = read(request);
        if (export != null) {
            export(new Planner(scenario.problem(), scenario.keys(), words -> {}).asOneProblem(), export);
            request.err().println("Wrote " + Terminal.plain(export.toString()) + ".");
        }
        CouplingMatrix coupling = CouplingMatrix.of(scenario.problem());
        if (options.json) {
            JsonOutput.indented(request.out(), json -> PlanJson.matrix(json, coupling));
        } else if (matrix) {
            request.out()
                    .println(
                            "What one unit of each flow gives to each carrier, at full load. A converter's flow is its input.");
            PlanTables.matrix(coupling).grid().print(request.out());
        }
        return ExitCode.OK;
    }

    private static void export(DispatchProblem problem, Path file) throws IOException {
        String name = String.valueOf(file.getFileName());
        HubSolver.Format format = Stream.of(HubSolver.Format.values())
                .filter(known -> name.toUpperCase(Locale.ROOT).endsWith("." + known))
                .findFirst()
                .orElseThrow(() -> new BadInputException("--export", 0, "the file's name must end in .mps or .lp"));
        String text = HubSolver.export(problem, format);
        try (ResultFolder files =
                ResultFolder.open(Objects.requireNonNull(file.toAbsolutePath().getParent()))) {
            files.writeText(name, out -> out.write(text));
            files.commit();
        }
    }

    private int plan(Request request) throws IOException {
        try {
            ResultFolder.checkUsable(request.folder());
        } catch (UnusableFileException e) {
            throw new BadInputException(e.file(), 0, e.problem());
        }
        HubScenario scenario = read(request);
        if (scenario.dayAhead() != null && !compare) {
            DayAheadOutput.of(
                            scenario,
                            new DayAheadPlanner(scenario.problem(), scenario.keys(), scenario.dayAhead()).plan())
                    .write(request);
            return ExitCode.OK;
        }
        Balance balance = scenario.keys().balance();
        if (compare && (balance == null || scenario.keys().dailyCut() == null)) {
            throw new BadInputException(
                    "--compare",
                    0,
                    "compares seasonal balances; give the scenario dispatch.balance and dispatch.daily_cut");
        }
        Planner planner = new Planner(scenario.problem(), scenario.keys(), new Ticker(request.err()));
        if (compare && balance != null) {
            List<Comparison.Entry> entries =
                    Comparison.of(planner, balance.seed(), Objects.requireNonNullElse(seeds, 1));
            Plan chosen = entries.stream()
                    .filter(entry -> entry.strategy() == balance.strategy())
                    .findFirst()
                    .orElseThrow()
                    .plan();
            new PlanOutput(scenario, chosen)
                    .table(PlanTables.comparison(entries, balance.of(), scenario.currency()))
                    .json(json -> PlanJson.comparison(json, entries))
                    .write(request);
        } else {
            new PlanOutput(scenario, planner.plan()).write(request);
        }
        return ExitCode.OK;
    }

    private static HubScenario read(Request request) {
        HubScenario scenario = HubReader.read(request.document());
        Doubts.print(request.err(), scenario.warnings());
        return scenario;
    }
}
