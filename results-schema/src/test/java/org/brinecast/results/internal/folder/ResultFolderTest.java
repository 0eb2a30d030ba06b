package org.brinecast.results.internal.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.brinecast.results.internal.folder.ResultFolder.REPORT;
import static org.brinecast.results.internal.folder.ResultFolder.SUMMARY;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.brinecast.results.internal.folder.ResultFolder.Content;
import org.brinecast.results.internal.format.UnusableFileException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultFolderTest {
    @TempDir
    Path path;

    @Test
    void replacesEarlierResultsAndLeavesNothingElse() throws IOException {
        replace(path, "old", file -> Files.writeString(file, "old"));
        replace(path, "new °C", file -> Files.writeString(file, "new °C"));
        assertHolds("new °C");
    }

    @Test
    void earlierResultsOutliveEveryFailure() throws IOException {
        replace(path, "old", file -> Files.writeString(file, "old"));

        assertThatThrownBy(() -> replace(path, "new", file -> {
                    Files.writeString(file, "half");
                    throw new IOException("No space left on device");
                }))
                .hasMessageStartingWith(path.resolve(REPORT) + ": cannot be written (No space left on device)");
        assertHolds("old");

        assertThatThrownBy(() -> replace(path, "new", file -> {
                    throw new OutOfMemoryError();
                }))
                .isInstanceOf(OutOfMemoryError.class);
        assertHolds("old");

        // The second file vanishes, so that it cannot be given its name.
        assertThatThrownBy(() -> replace(path, "new", Files::delete)).isInstanceOf(UnusableFileException.class);
        assertHolds("old");
    }

    @Test
    void aKillAtAnyStepLeavesTheFilesOfOneRun() throws IOException {
        StringBuilder shown = new StringBuilder();
        int steps = changeover().steps().size();
        for (int taken = 0; taken <= steps; taken++) {
            replace(path, "old", file -> Files.writeString(file, "old"));
            for (FolderLock.Action step : changeover().steps().subList(0, taken)) {
                step.run();
            }
            String content = Files.readString(path.resolve(SUMMARY));
            assertThat(path.resolve(REPORT)).hasContent(content);
            shown.append(content);

            // The next writer, of other files, makes them plain again.
            try (ResultFolder next = ResultFolder.open(destination(path))) {
                next.commit();
            }
            Files.deleteIfExists(path.resolve("a"));
            Files.deleteIfExists(path.resolve("b"));
            Files.deleteIfExists(path.resolve("c"));
            assertHolds(content);
            assertThat(Files.isSymbolicLink(path.resolve(REPORT))).isFalse();
        }
        assertThat(shown).matches("(old)+(new)+");
    }

    private Changeover changeover() throws IOException {
        WrittenFiles list = WrittenFiles.in(path);
        list.add(SUMMARY, Files.writeString(path.resolve("a"), "new"));
        list.add(REPORT, Files.writeString(path.resolve("b"), "new"));
        return new Changeover(
                path,
                Map.of(
                        SUMMARY,
                        path.resolve("a"),
                        REPORT,
                        path.resolve("b"),
                        WrittenFiles.LIST,
                        Files.writeString(path.resolve("c"), list.text())));
    }

    @Test
    void aNewFolderStaysOnlyWithItsResults() throws IOException {
        Path nested = path.resolve("a/b");
        destination(nested);
        assertThatThrownBy(() -> replace(nested, "new", Files::delete)).isInstanceOf(UnusableFileException.class);
        assertThat(path).isEmptyDirectory();

        replace(nested, "new", file -> {});
        assertThat(nested.resolve(SUMMARY)).hasContent("new");
    }

    @Test
    void writersAtTheSameTimeDoNotMix() throws Exception {
        for (int round = 0; round < 10; round++) {
            List<String> contents = List.of("a", "b", "c", "d");
            contents.parallelStream()
                    .forEach(content -> assertThatCode(
                                    () -> replace(path, content, file -> Files.writeString(file, content)))
                            .doesNotThrowAnyException());
            assertHolds(Files.readString(path.resolve(ResultFolder.SUMMARY)));
        }
    }

    @Test
    void removesWhatAKilledRunLeftLongAgo() throws IOException {
        Files.setLastModifiedTime(
                Files.createFile(path.resolve(".brinecast-1f-new-results.h5")), FileTime.fromMillis(0));
        Files.createFile(path.resolve(".brinecast-lock"));
        replace(path, "next", file -> Files.writeString(file, "next"));
        assertHolds("next");
    }

    @Test
    void theCheckNamesWhatIsInTheWay() throws IOException {
        Path file = Files.createFile(path.resolve("file"));
        assertThatThrownBy(() -> destination(file.resolve("out"))).hasMessageStartingWith(file + ": this is a file");
        Path folder = Files.createDirectory(path.resolve(REPORT));
        assertThatThrownBy(() -> destination(path)).hasMessageStartingWith(folder + ": a folder stands");
    }

    private static Destination destination(Path path) throws IOException {
        return Destination.results(path, List.of(SUMMARY, REPORT), List.of());
    }

    private static void replace(Path path, String summary, Content<Path> report) throws IOException {
        try (ResultFolder folder = ResultFolder.open(destination(path))) {
            folder.writeText(SUMMARY, out -> out.write(summary));
            folder.write(REPORT, report);
            folder.commit();
        }
    }

    private void assertHolds(String content) throws IOException {
        assertThat(path.toFile().list()).containsExactlyInAnyOrder(SUMMARY, REPORT, WrittenFiles.LIST);
        assertThat(Files.readString(path.resolve(SUMMARY))).isEqualTo(content);
        assertThat(Files.readString(path.resolve(REPORT))).isEqualTo(content);
    }
}
