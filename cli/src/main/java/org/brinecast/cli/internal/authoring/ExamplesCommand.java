package org.brinecast.cli.internal.authoring;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.brinecast.cli.internal.Grid;
import org.brinecast.cli.internal.Terminal;
import org.brinecast.datafiles.internal.messages.BadInputException;
import org.brinecast.results.internal.format.UnusableFileException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The command {@code examples}. */
@Command(
        name = "examples",
        description = "Lists the examples that come with the program, or copies them with their data into a folder.",
        footer = "%nExample: brinecast examples --copy my-examples")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class ExamplesCommand implements Callable<Integer> {
    /** A top-level key of an example, and the command that it calls for. The first that is there decides. */
    private static final List<Map.Entry<String, String>> COMMANDS = List.of(
            Map.entry("optimize", "optimize"),
            Map.entry("study", "study"),
            Map.entry("risk", "risk"),
            Map.entry("size", "size"),
            Map.entry("prime_movers", "structure"),
            Map.entry("hub", "dispatch"));

    private static final Pattern TITLE = Pattern.compile("(?m)^name: *(.*)$");

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--copy",
            paramLabel = "DIR",
            description = "Copy them all into this folder. A file that you have changed there is not replaced.")
    private @Nullable Path target;

    @Override
    public Integer call() throws IOException, URISyntaxException {
        URI folder = Objects.requireNonNull(ExamplesCommand.class.getResource("examples"))
                .toURI();
        // In a jar, the folder exists only while the jar is open as a file system.
        try (FileSystem jar = folder.getScheme().equals("jar") ? FileSystems.newFileSystem(folder, Map.of()) : null) {
            Path examples = jar == null ? Path.of(folder) : jar.provider().getPath(folder);
            Map<String, byte[]> files = new TreeMap<>();
            try (Stream<Path> all = Files.walk(examples)) {
                for (Path file : all.filter(Files::isRegularFile).toList()) {
                    files.put(examples.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
                }
            }
            if (target == null) {
                list(files);
            } else {
                copy(files, target);
            }
        }
        return ExitCode.OK;
    }

    private void list(Map<String, byte[]> files) {
        List<List<String>> rows = new ArrayList<>();
        files.forEach((name, bytes) -> {
            String text = new String(bytes, UTF_8);
            if (name.endsWith(".yaml")) {
                rows.add(List.of(
                        COMMANDS.stream()
                                .filter(key -> text.contains("\n" + key.getKey() + ":"))
                                .map(Map.Entry::getValue)
                                .findFirst()
                                .orElse("run"),
                        name,
                        TITLE.matcher(text)
                                .results()
                                .map(title -> title.group(1).replaceAll("^\"|\"$", ""))
                                .findFirst()
                                .orElse("")));
            }
        });
        PrintWriter out = spec.commandLine().getOut();
        new Grid(3, List.of("command", "example", ""), rows).print(out);
        out.println();
        out.println("To get them: brinecast examples --copy DIR");
    }

    private void copy(Map<String, byte[]> files, Path folder) {
        List<String> kept = new ArrayList<>();
        try {
            for (Map.Entry<String, byte[]> example : files.entrySet()) {
                Path file = folder.resolve(example.getKey()).toAbsolutePath();
                if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                    Files.createDirectories(file.getParent());
                    Files.write(file, example.getValue());
                } else if (!Arrays.equals(Files.readAllBytes(file), example.getValue())) {
                    kept.add(example.getKey());
                }
            }
        } catch (IOException e) {
            throw new BadInputException(
                    folder.toString(),
                    0,
                    UnusableFileException.cannotWrite(folder, e).problem());
        }
        if (!kept.isEmpty()) {
            spec.commandLine()
                    .getErr()
                    .println("Warning: these differ from the examples, and are left as they are: "
                            + String.join(", ", kept));
        }
        Terminal.wrap(
                spec.commandLine().getOut(),
                "The examples are in " + folder + ". Try: brinecast run " + folder.resolve("espoo.yaml"));
    }
}
