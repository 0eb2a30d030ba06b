package org.brinecast.cli.internal.screen;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.brinecast.cli.internal.ScenarioOptions;
import org.brinecast.cli.internal.Terminal;
import org.brinecast.results.internal.format.JsonOutput;
import org.brinecast.scenarios.internal.language.Document;
import org.brinecast.studies.internal.screen.Finding;
import org.brinecast.studies.internal.screen.Screening;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The command {@code screen}. */
@Command(
        name = "screen",
        description = "Says which sources of heat suit a site, and why, from its weather and the section screen.",
        footer = "%nExample: brinecast screen scenarios/examples/dezhou.yaml")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class ScreenCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ScenarioOptions options;

    @Override
    public Integer call() throws IOException {
        Screening screening = Screening.of(Document.open(options.file, options.overrides));
        screening.warnings().forEach(doubt -> spec.commandLine().getErr().println(Terminal.plain("Warning: " + doubt)));
        PrintWriter out = spec.commandLine().getOut();
        if (options.json) {
            JsonOutput.indented(out, json -> {
                json.writeObjectPropertyStart("sources");
                for (Finding finding : screening.findings()) {
                    json.writeObjectPropertyStart(finding.source());
                    json.writeStringProperty("verdict", finding.verdict().word());
                    json.writeStringProperty("reason", finding.reason());
                    json.writeEndObject();
                }
                json.writeEndObject();
                JsonOutput.strings(json, "notes", screening.notes());
            });
            return ExitCode.OK;
        }
        for (Finding finding : screening.findings()) {
            Terminal.wrap(
                    out,
                    finding.source() + ": " + finding.verdict().word().toUpperCase(Locale.ROOT) + ". "
                            + finding.reason());
        }
        out.println();
        screening.notes().forEach(note -> Terminal.wrap(out, "Note: " + note));
        Terminal.wrap(
                out,
                "These are the rules of thumb of Zhang et al. (2024) for northern China. Only a run shows what pays.");
        return ExitCode.OK;
    }
}
