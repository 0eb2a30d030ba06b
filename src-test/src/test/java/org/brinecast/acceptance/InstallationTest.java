package org.brinecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.brinecast.cli.internal.Main;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

@EnabledOnOs({OS.LINUX, OS.MAC})
class InstallationTest {
    @TempDir
    static Path folder;

    private static Installation installed;

    @BeforeAll
    static void unpack() throws Exception {
        installed = Installation.in(folder);
    }

    private static Cli run(Object... arguments) throws Exception {
        return Installation.run(installed.command(folder, arguments));
    }

    @Test
    void theArchiveBringsItsExamplesAndRunsThem() throws Exception {
        assertThat(run("--version").out()).matches("brinecast \\d+\\.\\d+\\.\\d+\\s*");
        assertThat(run("examples").out())
                .containsPattern("run +espoo.yaml +Espoo")
                .containsPattern("dispatch +jinan.yaml");
        assertThat(run("examples", "--copy", "my examples").code()).isZero();

        assertThat(run("run", "my examples/espoo.yaml", "--json").json().get("years"))
                .hasSize(30);
        assertThat(run("dispatch", "my examples/trigeneration.yaml", "--json")
                        .json()
                        .get("cost")
                        .asDouble())
                .isCloseTo(376.03, within(0.005));
        assertThat(Files.readString(installed.home().resolve("bin/brinecast.cmd")))
                .contains("\r\n");
    }

    @Test
    void sparkIsNotInTheArchiveAndItsLackIsNamed() throws Exception {
        Cli cli = run("study", "any.yaml", "--spark", "local");

        assertThat(cli.code()).isEqualTo(2);
        assertThat(cli.err()).contains("SPARK_HOME").hasLineCount(1);
    }

    @Test
    void aNameThatThePlatformForbidsIsRefusedInPlainWords() {
        Cli cli = Cli.run("check", "a\0b.yaml");

        assertThat(cli.code()).isEqualTo(2);
        assertThat(cli.err()).contains("cannot be a file's name").doesNotContain("Exception");
    }

    @Test
    void copyingTheExamplesAgainKeepsAChangedOne() throws IOException {
        Path mine = Files.writeString(
                Files.createDirectories(folder.resolve("again")).resolve("office.yaml"), "mine");

        Cli cli = Cli.run("examples", "--copy", mine.getParent());

        assertThat(cli.err()).contains("left as they are: office.yaml");
        assertThat(mine).hasContent("mine");
        assertThat(mine.resolveSibling("office-load.csv")).hasSameBinaryContentAs(Cli.example("office-load.csv"));
    }

    @Test
    void bashCompletesAnOption() throws Exception {
        Files.writeString(folder.resolve("completion.sh"), Cli.run("completion").out());

        String offered = new Program("bash").run(folder, "-c", """
                source completion.sh
                COMP_WORDS=(brinecast optimize --sens) COMP_CWORD=2 COMP_LINE='brinecast optimize --sens'
                _complete_brinecast
                echo "${COMPREPLY[@]}"
                """);

        assertThat(offered).isEqualToIgnoringWhitespace("--sensitivity");
    }

    @Test
    void everyCommandsHelpHasAnExample() {
        assertThat(PublishedInterfaceTest.commands(Main.commandLine())
                        .filter(command -> command.getSubcommands().isEmpty()))
                .hasSizeGreaterThan(20)
                .allSatisfy(command -> assertThat(command.getUsageMessage(CommandLine.Help.Ansi.OFF))
                        .containsPattern("Examples?:[\\s\\S]*brinecast "));
    }
}
