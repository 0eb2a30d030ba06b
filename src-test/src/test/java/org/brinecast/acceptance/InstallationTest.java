package org.brinecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.brinecast.cli.internal.Main;
import org.junit.jupiter.api.Assumptions;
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

    /** From version 24 on, Java warns of native code and of sun.misc.Unsafe. */
    @Test
    void aNewJavaHasNothingToWarnOf() throws Exception {
        Path java = newJava();
        Path hub = Cli.example("trigeneration.yaml");
        ProcessBuilder launcher = installed.command(folder, "dispatch", hub, "--json");
        launcher.environment().put("JAVA_HOME", java.toString());
        ProcessBuilder jar = installed
                .command(folder)
                .command(
                        java.resolve("bin/java").toString(),
                        "-jar",
                        installed.home().resolve("lib/brinecast.jar").toString(),
                        "dispatch",
                        hub.toString(),
                        "--json");

        for (ProcessBuilder command : List.of(launcher, jar)) {
            Cli cli = Installation.run(command);
            assertThat(cli.json().get("cost").asDouble()).isCloseTo(376.03, within(0.005));
            assertThat(cli.err()).isEmpty();
        }
    }

    /** The Java that runs the tests, or one installed beside it. */
    private static Path newJava() throws IOException {
        try (Stream<Path> homes =
                Files.list(Path.of(System.getProperty("java.home")).resolve(".."))) {
            for (Path home : homes.filter(each -> Files.isRegularFile(each.resolve("release")))
                    .toList()) {
                if (Files.readString(home.resolve("release")).matches("(?s).*JAVA_VERSION=\"(2[4-9]|[3-9]\\d).*")) {
                    return home;
                }
            }
        }
        return Assumptions.abort("This test needs Java 24 or newer, installed beside the Java that runs it");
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
    void everyCommandsHelpHasAnExample() {
        assertThat(PublishedInterfaceTest.commands(Main.commandLine())
                        .filter(command -> command.getSubcommands().isEmpty()))
                .hasSizeGreaterThan(20)
                .allSatisfy(command -> assertThat(command.getUsageMessage(CommandLine.Help.Ansi.OFF))
                        .containsPattern("Examples?:[\\s\\S]*brinecast "));
    }
}
