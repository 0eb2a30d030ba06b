package org.brinecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.brinecast.engine.testing.Manual;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Follows each tutorial as it is written: saves its files, runs its commands, and finds the output that it shows. */
class TutorialsTest {
    private static final Pattern BLOCK = Pattern.compile("(?s)```(\\w+)\n(.*?)```");

    @ParameterizedTest
    @ValueSource(strings = {"design", "research", "validation"})
    void worksAsWritten(String name, @TempDir Path root) throws IOException {
        for (String shipped : List.of("scenarios", "validation")) {
            Files.createSymbolicLink(root.resolve(shipped), Manual.root().resolve(shipped));
        }
        String page = Files.readString(Manual.root().resolve("docs/tutorial-" + name + ".md"));
        String output = "";
        for (MatchResult block : BLOCK.matcher(page).results().toList()) {
            List<String> lines = block.group(2).lines().toList();
            switch (block.group(1)) {
                case "yaml" -> {
                    Path file = root.resolve(lines.get(0).substring("# ".length()));
                    Files.createDirectories(file.getParent());
                    Files.write(file, lines);
                }
                case "sh" ->
                    output = lines.stream().map(line -> run(line, root)).collect(Collectors.joining());
                default -> assertThat(output).containsIgnoringWhitespaces(block.group(2));
            }
        }
        assertThat(page).contains("```sh", "```text");
    }

    private static String run(String command, Path root) {
        Cli cli = Cli.run(Stream.of(command.split(" "))
                .skip(1)
                .map(word -> word.contains("/") ? root.resolve(word) : word)
                .toArray());
        assertThat(cli.code()).as(command + "\n" + cli.err()).isZero();
        return cli.out();
    }
}
