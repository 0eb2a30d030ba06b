package org.brinecast.cli.internal.authoring;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.brinecast.cli.internal.Main;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** The command {@code completion}. */
@Command(
        name = "completion",
        description = "Prints a script with which bash and zsh complete commands and options.",
        footer = "%nExample: source <(brinecast completion)")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class CompletionCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        out.print("# Completion of brinecast, for bash and zsh: source <(brinecast completion)\n\n");
        out.print("_brinecast_grammar() {\n  case $1 in\n");
        describe(out, Main.commandLine().getCommandSpec());
        out.print("  esac\n}\n\n");
        // Not picocli's own script, which has the shell expand the names of files.
        try (InputStream script =
                Objects.requireNonNull(CompletionCommand.class.getResourceAsStream("completion.sh"))) {
            out.print(new String(script.readAllBytes(), StandardCharsets.UTF_8));
        }
        out.flush();
        return ExitCode.OK;
    }

    private static void describe(PrintWriter out, CommandSpec command) {
        out.print("    '" + command.qualifiedName() + "')\n");
        array(out, "subcommands", command.subcommands().keySet().stream());
        array(out, "options", options(command, option -> true));
        array(out, "takes_file", options(command, CompletionCommand::takesFile));
        array(out, "takes_text", options(command, option -> option.arity().min() > 0 && !takesFile(option)));
        out.print("      ;;\n");
        command.subcommands().values().forEach(below -> describe(out, below.getCommandSpec()));
    }

    private static boolean takesFile(OptionSpec option) {
        return List.of(option.auxiliaryTypes()).contains(Path.class);
    }

    private static Stream<String> options(CommandSpec command, Predicate<OptionSpec> wanted) {
        return command.options().stream()
                .filter(option -> !option.hidden() && wanted.test(option))
                .flatMap(option -> Stream.of(option.names()));
    }

    private static void array(PrintWriter out, String name, Stream<String> words) {
        out.print(words.collect(Collectors.joining(" ", "      " + name + "=(", ")\n")));
    }
}
