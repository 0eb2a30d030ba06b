package org.brinecast.cli.internal.fmu;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.brinecast.cli.internal.OutFolder;
import org.brinecast.cli.internal.ScenarioOptions;
import org.brinecast.cli.internal.Terminal;
import org.brinecast.cli.internal.Version;
import org.brinecast.datafiles.internal.messages.BadInputException;
import org.brinecast.datafiles.internal.messages.Spelling;
import org.brinecast.fmu.internal.archive.FmuArchive;
import org.brinecast.fmu.internal.archive.Platform;
import org.brinecast.fmu.internal.archive.TemporaryFolder;
import org.brinecast.fmu.internal.description.FmiVersion;
import org.brinecast.fmu.internal.description.UnusableFmuException;
import org.brinecast.fmu.internal.export.Blueprint;
import org.brinecast.fmu.internal.export.CCompiler;
import org.brinecast.fmu.internal.export.FmuWriter;
import org.brinecast.results.internal.folder.Destination;
import org.brinecast.results.internal.format.JsonOutput;
import org.brinecast.scenarios.internal.language.ScenarioFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The command {@code fmu export}. */
@Command(
        name = "export",
        description = {
            "Packs a borehole field, or with --output the whole plant, as a co-simulation FMU that can save its state.",
            "A field's FMU is plain C; a plant's needs Java. The binary is built if there is a C compiler (cc, or CC)."
        },
        footer =
                "%nExample: brinecast fmu export scenarios/examples/espoo.yaml --component field --fmi 2 --out field.fmu")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class FmuExportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ScenarioOptions options;

    @Option(names = "--component", paramLabel = "NAME", description = "The field, where there are several.")
    private @Nullable String component;

    @Option(
            names = "--input",
            split = ",",
            paramLabel = "[NAME=]COMPONENT.KEY",
            description = "A key of the plant that becomes an input, as in demand=load.extraction. May be repeated.")
    private List<String> inputs = new ArrayList<>();

    @Option(
            names = "--output",
            split = ",",
            paramLabel = "[NAME=]SERIES",
            description = "A series of the plant that becomes an output. May be repeated.")
    private List<String> outputs = new ArrayList<>();

    @Option(names = "--fmi", paramLabel = "2|3", defaultValue = "2", description = "The version of FMI. Default: 2.")
    private String fmi;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "The FMU to write. Default: NAME.fmu, after the scenario.")
    private @Nullable Path out;

    @Override
    public Integer call() throws IOException {
        FmiVersion version = Stream.of(FmiVersion.values())
                .filter(known -> fmi.matches(known.number() + "(\\.0)?"))
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException("--fmi", 0, "is " + Spelling.quote(fmi) + ", but must be 2 or 3"));
        boolean wholePlant = !inputs.isEmpty() || !outputs.isEmpty();
        if (wholePlant && component != null) {
            throw new BadInputException(
                    "--component",
                    0,
                    "exports one field, and --input and --output the whole plant; give only one of them");
        }
        ScenarioFile scenario = ScenarioFile.open(options.file, options.overrides);
        Path target = target(scenario);
        if (!wholePlant) {
            FieldExport field = new FieldExport(scenario, component);
            return write(field.blueprint, version, target, field.notes(target));
        }
        try (TemporaryFolder work = new TemporaryFolder()) {
            Blueprint plant = new PlantExport(scenario, work.path()).blueprint(inputs, outputs);
            return write(
                    plant,
                    version,
                    target,
                    List.of("It needs Java 17 or newer, in JAVA_HOME or on the PATH, and a start time of 0 s."));
        }
    }

    private Path target(ScenarioFile scenario) {
        Path target = out != null ? out : Path.of(scenario.document().stem() + ".fmu");
        if (Files.isDirectory(target)
                || !target.toString().toLowerCase(Locale.ROOT).endsWith(".fmu")) {
            throw new BadInputException("--out", 0, target + " must name a file that ends in .fmu");
        }
        List<Path> read = Stream.concat(scenario.document().inputs().stream(), options.plugins.stream())
                .toList();
        OutFolder.usable(() -> out != null
                ? Destination.file(target, read, FmuExportCommand::isOurs)
                : Destination.defaultFile(target, read, FmuExportCommand::isOurs));
        return target;
    }

    private static boolean isOurs(Path fmu) {
        try {
            return FmuArchive.open(fmu).description().tool().startsWith("brinecast ");
        } catch (UnusableFmuException notAnFmu) {
            return false;
        }
    }

    private int write(Blueprint blueprint, FmiVersion version, Path target, List<String> notes) throws IOException {
        Optional<CCompiler> compiler = CCompiler.find();
        FmuWriter writer = new FmuWriter(blueprint, version, "brinecast " + Version.number());
        PrintWriter err = spec.commandLine().getErr();
        try {
            Files.createDirectories(target.toAbsolutePath().getParent());
            writer.write(target, compiler);
        } catch (CCompiler.Refusal e) {
            err.println(Terminal.plain("The FMU was not written, because " + e.getMessage()));
            err.println("Name another compiler in CC, or set CC=none for an FMU with sources only.");
            return ExitCode.SOFTWARE;
        } catch (IOException e) {
            throw new BadInputException(
                    "--out", 0, target + " cannot be written; check its folder (" + e.getMessage() + ")");
        }
        List<String> platforms = compiler.isPresent() ? List.of(Platform.folder(version)) : List.of();
        PrintWriter terminal = spec.commandLine().getOut();
        if (options.json) {
            JsonOutput.compact(terminal, json -> {
                json.writeStringProperty("file", target.toString()).writeNumberProperty("fmi", version.number());
                JsonOutput.strings(json, "platforms", platforms);
                JsonOutput.strings(
                        json,
                        "inputs",
                        blueprint.inputs().stream().map(Blueprint.Port::name).toList());
                JsonOutput.strings(
                        json,
                        "outputs",
                        blueprint.outputs().stream().map(Blueprint.Port::name).toList());
                JsonOutput.strings(json, "notes", notes);
            });
        } else {
            terminal.println(
                    Terminal.plain("Wrote " + target + ": an FMI " + version.number() + " co-simulation with C sources"
                            + (platforms.isEmpty() ? " only." : " and a binary for " + platforms.get(0) + ".")));
            terminal.println("Inputs:  " + listed(blueprint.inputs()));
            terminal.println("Outputs: " + listed(blueprint.outputs()));
            notes.forEach(note -> terminal.println(Terminal.plain(note)));
        }
        terminal.flush();
        if (compiler.isEmpty()) {
            err.println("Warning: no C compiler was found (CC, or cc, gcc or clang), so the FMU has no binary, and only"
                    + " importers that compile sources can run it. Install one and export again, or run this in the"
                    + " unzipped FMU and zip it again:\n  " + writer.buildCommand());
        }
        return ExitCode.OK;
    }

    private static String listed(List<Blueprint.Port> ports) {
        return ports.isEmpty()
                ? "none"
                : Terminal.plain(ports.stream()
                        .map(port -> port.name() + " (" + port.unit() + ")")
                        .collect(Collectors.joining(", ")));
    }
}
