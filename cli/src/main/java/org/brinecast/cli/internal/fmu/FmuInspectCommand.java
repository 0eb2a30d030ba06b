package org.brinecast.cli.internal.fmu;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.brinecast.cli.internal.Terminal;
import org.brinecast.datafiles.internal.messages.BadInputException;
import org.brinecast.fmu.internal.archive.FmuArchive;
import org.brinecast.fmu.internal.description.InterfaceType;
import org.brinecast.fmu.internal.description.ModelDescription;
import org.brinecast.fmu.internal.description.Numerals;
import org.brinecast.fmu.internal.description.UnusableFmuException;
import org.brinecast.results.internal.format.JsonOutput;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import tools.jackson.core.JsonGenerator;

/** The command {@code fmu inspect}. */
@Command(
        name = "inspect",
        description = "Lists an FMU's capabilities, platforms, variables and units. It runs none of the FMU's code.",
        footer = "%nExample: brinecast fmu inspect house.fmu")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class FmuInspectCommand implements Callable<Integer> {
    private static final List<String> ORDER = List.of("input", "output", "parameter");
    private static final int WIDEST_COLUMN = 40;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FMU", description = "The FMU's file.")
    private Path file;

    @Option(names = "--all", description = "List internal variables too, as --json always does.")
    private boolean all;

    @Option(names = "--json", description = "Write one JSON object to standard output.")
    private boolean json;

    @Override
    public Integer call() throws IOException {
        FmuArchive archive;
        try {
            archive = FmuArchive.open(file);
        } catch (UnusableFmuException e) {
            throw new BadInputException(file.toString(), 0, e.problem());
        }
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            JsonOutput.compact(out, generator -> write(generator, archive));
        } else {
            summary(archive).forEach(line -> out.println(oneLine(line)));
            out.println();
            printVariables(out, archive.description());
        }
        return ExitCode.OK;
    }

    private static String oneLine(String text) {
        return Terminal.plain(text.replaceAll("\\R", " ")).stripTrailing();
    }

    private static List<String> summary(FmuArchive archive) {
        ModelDescription description = archive.description();
        List<String> lines = new ArrayList<>();
        lines.add(description.modelName() + ": FMI " + description.version().number()
                + (description.tool().isEmpty() ? "" : ", made by " + description.tool()));
        if (!description.description().isEmpty()) {
            lines.add(description.description());
        }
        lines.add("Platforms: " + (archive.platforms().isEmpty() ? "none" : String.join(", ", archive.platforms()))
                + (archive.hasSources() ? "; with C sources" : ""));
        description.kinds().forEach((kind, can) -> {
            List<String> traits = new ArrayList<>();
            traits.add(archive.library(kind).isPresent() ? "runs here" : "has no binary for this platform");
            if (kind == InterfaceType.MODEL_EXCHANGE) {
                traits.add("states: " + description.states());
                traits.add("event indicators: " + description.eventIndicators());
            } else {
                traits.add(can.variableStep() ? "takes any step" : "needs a fixed step");
            }
            if (can.internalStep() > 0) {
                traits.add("steps by " + Numerals.show(can.internalStep()) + " s inside");
            }
            traits.add(
                    can.serialisesState()
                            ? "saves its state and writes it out"
                            : can.savesState() ? "saves its state in memory only" : "cannot save its state");
            if (can.needsTool()) {
                traits.add("needs another program");
            }
            if (can.oncePerProcess()) {
                traits.add("needs a process for each instance");
            }
            lines.add("As " + kind.spelling() + ": " + String.join(", ", traits));
        });
        if (description.kinds().isEmpty()) {
            lines.add("It is neither a co-simulation nor a model exchange, so brinecast cannot run it.");
        }
        return lines;
    }

    private void printVariables(PrintWriter out, ModelDescription description) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Variable", "Causality", "Type", "Unit", "Start", "Description"));
        description.variables().values().stream()
                .filter(variable -> all || variable.settable() || ORDER.contains(variable.causality()))
                .sorted(Comparator.comparingInt(variable -> Math.floorMod(ORDER.indexOf(variable.causality()), 4)))
                .forEach(variable -> rows.add(List.of(
                        variable.name(),
                        variable.causality(),
                        variable.choices().isEmpty() ? variable.type().spelling() : "Enumeration",
                        variable.unit().name(),
                        variable.start(),
                        (variable.description()
                                        + (variable.choices().isEmpty()
                                                ? ""
                                                : " " + variable.choices().keySet()))
                                .strip())));
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> Math.min(WIDEST_COLUMN, row.get(column).length()))
                        .max()
                        .orElse(0))
                .toArray();
        for (List<String> row : rows) {
            out.println(oneLine(IntStream.range(0, widths.length)
                    .mapToObj(column -> String.format("%-" + widths[column] + "s", row.get(column)))
                    .collect(Collectors.joining("  "))));
        }
        int hidden = description.variables().size() - (rows.size() - 1);
        if (hidden > 0) {
            out.println("Internal variables not shown: " + hidden + ". Add --all to list them.");
        }
    }

    private static void write(JsonGenerator json, FmuArchive archive) {
        ModelDescription description = archive.description();
        json.writeNumberProperty("fmi", description.version().number());
        json.writeStringProperty("name", description.modelName());
        json.writeStringProperty("description", description.description());
        json.writeStringProperty("tool", description.tool());
        JsonOutput.strings(json, "platforms", archive.platforms());
        json.writeBooleanProperty("sources", archive.hasSources());
        json.writeObjectPropertyStart("kinds");
        description
                .kinds()
                .forEach((kind, can) -> json.writeObjectPropertyStart(kind.spelling())
                        .writeBooleanProperty("runs_here", archive.library(kind).isPresent())
                        .writeBooleanProperty("variable_step", can.variableStep())
                        .writeBooleanProperty("saves_state", can.savesState())
                        .writeBooleanProperty("serialises_state", can.serialisesState())
                        .writeBooleanProperty("needs_tool", can.needsTool())
                        .writeBooleanProperty("once_per_process", can.oncePerProcess())
                        .writeEndObject());
        json.writeEndObject();
        json.writeObjectPropertyStart("variables");
        description
                .variables()
                .forEach((name, variable) -> json.writeObjectPropertyStart(name)
                        .writeStringProperty("causality", variable.causality())
                        .writeStringProperty("variability", variable.variability())
                        .writeStringProperty("type", variable.type().spelling())
                        .writeStringProperty("unit", variable.unit().name())
                        .writeStringProperty("start", variable.start())
                        .writeBooleanProperty("settable", variable.settable())
                        .writeStringProperty("description", variable.description())
                        .writeEndObject());
        json.writeEndObject();
    }
}
