package org.brinecast.cli.internal.structure;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.brinecast.cli.internal.OutFolder;
import org.brinecast.cli.internal.ScenarioOptions;
import org.brinecast.cli.internal.Terminal;
import org.brinecast.datafiles.internal.messages.BadInputException;
import org.brinecast.datafiles.internal.messages.Spelling;
import org.brinecast.results.internal.folder.Destination;
import org.brinecast.results.internal.folder.ResultFolder;
import org.brinecast.scenarios.internal.language.Document;
import org.brinecast.studies.internal.run.Batch;
import org.brinecast.studies.internal.structure.Structure;
import org.brinecast.studies.internal.structure.StructureKeys;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The command {@code structure}. */
@Command(
        name = "structure",
        description =
                "Finds the mix of cogeneration, boilers, heat pumps and chillers that meets a region's yearly demands with the least primary energy.",
        footer = "%nExample: brinecast structure scenarios/examples/structure.yaml")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class StructureCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ScenarioOptions options;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for the results. Default: results/NAME, after the file.")
    private @Nullable Path out;

    @Override
    public Integer call() throws IOException {
        Document document = Document.open(options.file, options.overrides);
        StructureKeys keys = document.read(StructureKeys.class);
        List<Structure> own = Structure.of(keys);
        List<Structure> swept = Structure.swept(keys);
        Stream.concat(own.stream(), swept.stream())
                .filter(each -> !each.isBounded())
                .findFirst()
                .ifPresent(each -> {
                    throw new BadInputException(
                            options.file.toString(),
                            0,
                            "with " + Spelling.quote(each.primeMover()) + " at cold_ratio " + each.coldRatio()
                                    + " and heat_ratio " + each.heatRatio()
                                    + ", renewables and sold electricity outweigh all primary energy, so no efficiency is defined; lower those ratios, renewable_ratio or grid_factor");
                });
        Destination destination = OutFolder.usable(
                out,
                document.stem(),
                List.of("structure.csv", "structure.json", ResultFolder.REPORT),
                document.inputs());
        StructureOutput output = new StructureOutput(keys, search(own), search(swept));
        try (ResultFolder files = ResultFolder.open(destination)) {
            files.writeText("structure.csv", output::writeCsv);
            files.writeText("structure.json", output::writeJson);
            files.writeText(ResultFolder.REPORT, output::writeReport);
            files.commit();
        }
        PrintWriter terminal = spec.commandLine().getOut();
        if (options.json) {
            output.writeJson(terminal);
        } else {
            output.print(terminal);
            Terminal.wrap(
                    terminal, "Results in " + destination.folder() + ": report.html, structure.csv, structure.json");
        }
        terminal.flush();
        return ExitCode.OK;
    }

    private static List<StructureOutput.Found> search(List<Structure> structures) {
        return Batch.onAllCores()
                .map(structures, each -> new StructureOutput.Found(each, each.byGeneticAlgorithm(), each.bySwarm()));
    }
}
