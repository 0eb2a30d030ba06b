package org.brinecast.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.brinecast.datafiles.internal.messages.BadInputException;
import org.brinecast.datafiles.internal.messages.Spelling;
import org.brinecast.datafiles.internal.units.Units;
import org.brinecast.models.internal.field.Borefield;
import org.brinecast.models.internal.field.ReducedField;
import org.brinecast.results.internal.format.JsonOutput;
import org.brinecast.scenarios.internal.language.ScenarioReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The command {@code gfunction}. */
@Command(
        name = "gfunction",
        description =
                "Writes the g-function of a scenario's field as CSV, for a uniform wall temperature unless its ground.boundary_condition says otherwise.",
        footer = "%nExample: brinecast gfunction scenarios/examples/espoo.yaml --times 30d,1a,25a")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class GFunctionCommand implements Callable<Integer> {
    private static final double LATEST = 1000 * 365 * 86_400.0;

    @Spec
    private CommandSpec spec;

    @Mixin
    private ScenarioOptions options;

    @Option(
            names = "--times",
            split = ",",
            paramLabel = "TIME",
            defaultValue = "1h,6h,1d,10d,30d,100d,1a,2a,5a,10a,25a,50a,100a",
            description = "Bare numbers are seconds, and a year (a) is 365 days. Default: from 1 h to 100 a.")
    private List<String> times;

    @Option(names = "--component", paramLabel = "NAME", description = "The field, where there are several.")
    private @Nullable String component;

    @Override
    public Integer call() throws IOException {
        double[] seconds = times.stream().mapToDouble(GFunctionCommand::seconds).toArray();
        ReducedField field = new ReducedField(
                ScenarioReader.readComponent(options.file, options.overrides, new Borefield.Type(), component));
        field.doubts().forEach(doubt -> spec.commandLine().getErr().println("Warning: the field " + doubt));
        double[] g = field.gFunction(seconds);
        PrintWriter out = spec.commandLine().getOut();
        if (options.json) {
            JsonOutput.compact(out, json -> {
                json.writeName("time_s").writeArray(seconds, 0, seconds.length);
                json.writeName("g").writeArray(g, 0, g.length);
            });
        } else {
            out.print("time_s,g\n");
            for (int i = 0; i < g.length; i++) {
                out.print(BigDecimal.valueOf(seconds[i]).stripTrailingZeros().toPlainString()
                        + String.format(Locale.ROOT, ",%.6g", g[i]) + "\n");
            }
        }
        return ExitCode.OK;
    }

    private static double seconds(String time) {
        double seconds;
        try {
            seconds = Units.parse(time.matches(".*\\d\\.?\\s*") ? time + " s" : time, "s");
        } catch (IllegalArgumentException e) {
            throw new BadInputException("--times", 0, String.valueOf(e.getMessage()));
        }
        if (seconds < 0 || seconds > LATEST) {
            throw new BadInputException("--times", 0, Spelling.quote(time) + " must be from 0 s to 1000 a");
        }
        return seconds;
    }
}
