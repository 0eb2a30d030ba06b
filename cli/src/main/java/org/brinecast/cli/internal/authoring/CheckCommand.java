package org.brinecast.cli.internal.authoring;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.brinecast.cli.internal.Doubts;
import org.brinecast.cli.internal.ScenarioOptions;
import org.brinecast.cli.internal.Terminal;
import org.brinecast.datafiles.internal.messages.Problem;
import org.brinecast.datafiles.internal.units.Units;
import org.brinecast.engine.internal.run.Period;
import org.brinecast.engine.internal.run.Variable;
import org.brinecast.results.internal.format.JsonOutput;
import org.brinecast.results.internal.format.Timestamps;
import org.brinecast.results.internal.outputs.OutputUnit;
import org.brinecast.scenarios.internal.language.HubReader;
import org.brinecast.scenarios.internal.language.HubScenario;
import org.brinecast.scenarios.internal.language.Scenario;
import org.brinecast.scenarios.internal.language.ScenarioFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The command {@code check}. */
@Command(
        name = "check",
        description = "Reads a scenario and its data files, and reports every fault, without running it.",
        footer = "%nExample: brinecast check scenarios/examples/espoo.yaml --outputs")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ScenarioOptions options;

    @Option(names = "--outputs", description = "List the plant's outputs, which signals, limits and rules can name.")
    private boolean listOutputs;

    @Override
    public Integer call() throws IOException {
        ScenarioFile file = ScenarioFile.open(options.file, options.overrides);
        if (file.isHub()) {
            return checkHub(file);
        }
        Scenario scenario = file.scenario();
        Sections.check(file);
        Doubts.print(spec.commandLine().getErr(), scenario.warnings());
        PrintWriter out = spec.commandLine().getOut();
        List<Variable> outputs = scenario.variables();
        if (options.json) {
            JsonOutput.indented(out, json -> {
                json.writeStringProperty("name", scenario.name());
                JsonOutput.strings(
                        json,
                        "warnings",
                        scenario.warnings().stream().map(Problem::toString).toList());
                JsonOutput.strings(json, "notes", scenario.notes());
                JsonOutput.strings(json, "files", scenario.checksums().keySet());
                json.writeObjectPropertyStart("outputs");
                outputs.forEach(
                        output -> json.writeStringProperty(output.name(), new OutputUnit(output.unit()).name()));
                json.writeEndObject();
            });
            return ExitCode.OK;
        }
        Period period = scenario.plan().period();
        out.println(Terminal.plain(
                options.file + " has no faults" + (scenario.warnings().isEmpty() ? "." : ", but see the warnings.")));
        out.printf(
                Locale.ROOT,
                "%s to %s in steps of %s, with %d outputs.%n",
                Timestamps.shortest(period.start()),
                Timestamps.shortest(period.end()),
                Units.format(period.stepSeconds(), "s"),
                outputs.size());
        Terminal.wrap(out, "Files: " + String.join(", ", scenario.checksums().keySet()));
        scenario.notes().forEach(note -> Terminal.wrap(out, "Note: " + note));
        if (listOutputs) {
            int width = outputs.stream()
                    .mapToInt(output -> output.name().length())
                    .max()
                    .orElse(1);
            outputs.forEach(output -> out.printf(
                    "%-" + width + "s  %-8s %s%n",
                    output.name(),
                    new OutputUnit(output.unit()).symbol(),
                    Terminal.plain(output.description())));
        }
        return ExitCode.OK;
    }

    private int checkHub(ScenarioFile file) throws IOException {
        HubScenario hub = HubReader.read(file.document());
        Sections.check(file);
        List<String> warnings = hub.warnings().stream().map(Problem::toString).toList();
        Doubts.print(spec.commandLine().getErr(), hub.warnings());
        PrintWriter out = spec.commandLine().getOut();
        if (options.json) {
            JsonOutput.indented(out, json -> {
                json.writeStringProperty("name", hub.name());
                JsonOutput.strings(json, "warnings", warnings);
                JsonOutput.strings(json, "notes", hub.notes());
                JsonOutput.strings(
                        json, "files", hub.provenance().inputChecksums().keySet());
            });
        } else {
            Terminal.wrap(
                    out,
                    options.file
                            + " has no faults. Whether its hub can meet the demands shows in 'brinecast dispatch'.");
            hub.notes().forEach(note -> Terminal.wrap(out, "Note: " + note));
        }
        return ExitCode.OK;
    }
}
