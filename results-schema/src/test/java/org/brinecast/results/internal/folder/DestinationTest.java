package org.brinecast.results.internal.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DestinationTest {
    private static final String TABLE = "layout.csv";
    private static final String NOT_OURS = "brinecast did not write this file";

    @TempDir
    Path path;

    @Test
    void anInputIsKnownUnderEveryName() throws IOException {
        Path out = path.resolve("out");
        Path ours = write(out, TABLE, "x,y\n");
        List<Path> spellings = List.of(
                ours,
                out.resolve("../out/./" + TABLE),
                Files.createSymbolicLink(path.resolve("soft.csv"), ours),
                Files.createLink(path.resolve("hard.csv"), ours),
                Files.createSymbolicLink(path.resolve("door"), out).resolve(TABLE));
        for (Path input : spellings) {
            for (Path folder : List.of(out, path.resolve("door"), path.resolve("absent/../out"))) {
                assertThatThrownBy(() -> Destination.results(folder, List.of(TABLE), List.of(input)))
                        .hasMessageContaining("is an input");
                assertThatThrownBy(() -> Destination.file(folder.resolve(TABLE), List.of(input), any -> true))
                        .hasMessageContaining("is an input");
            }
        }
        assertThat(path.resolve("absent")).doesNotExist();
    }

    @Test
    void aFileOfOursBecomesTheUsersWhenItIsEdited() throws IOException {
        write(path, TABLE, "first");
        write(path, "other.csv", "of another command");
        Path table = write(path, TABLE, "second");
        Files.writeString(table, "edited");
        assertThatThrownBy(() -> write(path, TABLE, "third")).hasMessageContaining(NOT_OURS);
        assertThat(table).hasContent("edited");
        assertThat(write(path, "other.csv", "again")).hasContent("again");

        Files.delete(table);
        assertThat(write(path, TABLE, "third")).hasContent("third");
    }

    @Test
    void aFileThatAppearsDuringTheWorkStays() throws IOException {
        try (ResultFolder folder = ResultFolder.open(Destination.results(path, List.of(TABLE), List.of()))) {
            folder.writeText(TABLE, out -> out.write("ours"));
            Files.writeString(path.resolve(TABLE), "mine");
            assertThatThrownBy(folder::commit).hasMessageContaining(NOT_OURS);
        }
        assertThat(path.toFile().list()).containsExactly(TABLE);
        assertThat(path.resolve(TABLE)).hasContent("mine");
    }

    @Test
    void aLinkIsTheUsersEvenIfItLeadsNowhere() throws IOException {
        Files.createSymbolicLink(path.resolve(TABLE), path.resolve("on another disk"));
        assertThatThrownBy(() -> write(path, TABLE, "ours")).hasMessageContaining(NOT_OURS);
    }

    @Test
    void onlyOurOwnOutdatedFilesAreDeleted() throws IOException {
        write(path, "ours.csv", "ours");
        Path input = write(path, "input.csv", "ours");
        Files.writeString(path.resolve("mine.csv"), "mine");
        try (ResultFolder folder = ResultFolder.open(Destination.results(path, List.of(TABLE), List.of(input)))) {
            List.of("ours.csv", "input.csv", "mine.csv", "absent.csv").forEach(folder::outdate);
            folder.commit();
        }
        assertThat(path.toFile().list()).containsExactlyInAnyOrder("input.csv", "mine.csv", WrittenFiles.LIST);
    }

    @Test
    void theFirstVersionsResultsAreOurs() throws IOException {
        List<String> names = List.of(ResultFolder.RESULTS, ResultFolder.SUMMARY);
        for (String name : names) {
            Files.copy(Path.of("src/test/resources/version-1", name), path.resolve(name));
        }
        assertThatCode(() -> Destination.results(path, names, List.of())).doesNotThrowAnyException();
        Files.writeString(path.resolve(ResultFolder.SUMMARY), "{\"format\": 1, \"name\": \"mine\"}");
        assertThatThrownBy(() -> Destination.results(path, names, List.of())).hasMessageContaining(NOT_OURS);
    }

    @Test
    void withoutAListALayoutMustFitItsSizingAndBeNoNewer() throws IOException {
        Files.writeString(
                path.resolve("size.json"),
                "{\n  \"format\": 1,\n  \"name\": \"Åbo\",\n  \"program_version\": \"0.1.0\",\n  \"boreholes\": 2,\n");
        Path layout = Files.writeString(path.resolve(TABLE), "x,y\n0,0\n7,0\n");
        Files.setLastModifiedTime(layout, Files.getLastModifiedTime(path.resolve("size.json")));
        assertThat(WrittenFiles.in(path).holds(TABLE)).isTrue();

        Files.setLastModifiedTime(layout, FileTime.from(Instant.now().plusSeconds(60)));
        assertThat(WrittenFiles.in(path).holds(TABLE)).isFalse();

        Files.setLastModifiedTime(Files.writeString(layout, "x,y\n0,0\n"), FileTime.fromMillis(0));
        assertThat(WrittenFiles.in(path).holds(TABLE)).isFalse();
    }

    private static Path write(Path folder, String name, String content) throws IOException {
        try (ResultFolder files = ResultFolder.open(Destination.results(folder, List.of(name), List.of()))) {
            files.writeText(name, out -> out.write(content));
            files.commit();
        }
        return folder.resolve(name);
    }
}
