package org.brinecast.cli.internal.authoring;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.brinecast.cli.internal.OutFolder;
import org.brinecast.cli.internal.Terminal;
import org.brinecast.datafiles.internal.messages.BadInputException;
import org.brinecast.results.internal.folder.Destination;
import org.brinecast.results.internal.folder.FileMarks;
import org.brinecast.results.internal.folder.ResultFolder;
import org.brinecast.results.internal.format.UnusableFileException;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command {@code init}. */
@Command(
        name = "init",
        description = "Writes a commented starter scenario, and beside it the schema for your editor.",
        footer = "%nExample: brinecast init site.yaml")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class InitCommand implements Callable<Integer> {
    private static final String SCHEMA = "brinecast.schema.json";
    private static final Pattern OUR_SCHEMA =
            Pattern.compile("\\{\\s*\"\\$schema\": .*,\\s*\"title\": \"brinecast scenario\"");

    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "SCENARIO",
            defaultValue = "scenario.yaml",
            description = "The new file. Default: scenario.yaml.")
    private Path file;

    @Override
    public Integer call() throws IOException {
        Path target = Files.isDirectory(file) ? file.resolve("scenario.yaml") : file;
        if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            throw new BadInputException(
                    target.toString(), 0, "this file exists, and is left as it is; choose another name");
        }
        String fileName = String.valueOf(target.getFileName());
        if (fileName.equals(SCHEMA)) {
            throw new BadInputException(
                    target.toString(), 0, "this is the name of the schema; choose another, such as site.yaml");
        }
        Destination destination = OutFolder.usable(() -> Destination.files(
                Objects.requireNonNullElse(target.getParent(), Path.of("")),
                List.of(fileName, SCHEMA),
                List.of(),
                found -> found.endsWith(SCHEMA) && FileMarks.startsWith(found, OUR_SCHEMA)));
        try (ResultFolder folder = ResultFolder.open(destination);
                InputStream starter = Objects.requireNonNull(InitCommand.class.getResourceAsStream("starter.yaml"))) {
            folder.write(fileName, path -> Files.write(path, starter.readAllBytes()));
            folder.writeText(SCHEMA, ScenarioSchema::write);
            folder.commit();
        } catch (UnusableFileException e) {
            throw new BadInputException(e.file(), 0, e.problem());
        }
        String name = Terminal.plain(target.toString());
        spec.commandLine()
                .getOut()
                .println("Wrote " + name + " and " + SCHEMA
                        + ". Put in your own values, then run it with 'brinecast run'.");
        return ExitCode.OK;
    }
}
