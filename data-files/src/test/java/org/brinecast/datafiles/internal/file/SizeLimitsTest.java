package org.brinecast.datafiles.internal.file;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Map;
import org.brinecast.datafiles.internal.inspection.Inspection;
import org.brinecast.datafiles.internal.keys.FileKeys;
import org.brinecast.datafiles.internal.messages.BadInputException;
import org.brinecast.datafiles.testing.Texts;
import org.brinecast.datafiles.testing.Workbooks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SizeLimitsTest {
    private static void assertRefused(InputFile file, String message) {
        assertThatThrownBy(() -> Inspection.of(file, FileKeys.NONE))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aFileIsRefusedByItsSizeAlone(@TempDir Path folder) throws IOException {
        Path path = folder.resolve("large.csv");
        try (RandomAccessFile sparse = new RandomAccessFile(path.toFile(), "rw")) {
            sparse.setLength((512L << 20) + 1);
        }
        assertThatThrownBy(() -> InputFile.read(path, "large.csv")).hasMessageContaining("larger than 512 MB");
    }

    @Test
    void rowsColumnsAndNestingAreBounded() {
        assertRefused(Texts.file("q\n" + "1\n".repeat(SizeLimits.ROWS + 10)), "more than 10000000 rows");
        assertRefused(Texts.file("q,".repeat(2001) + "q\n" + "1,".repeat(2001) + "1\n"), "more than 2000 columns");
        assertRefused(Texts.file("a,b\n1,2\n\"" + "x".repeat(2 << 20)), "cannot be split into cells");
        assertRefused(Texts.file("[".repeat(100_000)), "nested too deeply");
    }

    @Test
    void aWorkbookIsJudgedByWhatItUnpacksTo() {
        Map<String, String> parts = Workbooks.parts("q\n1");
        parts.put("xl/sharedStrings.xml", "<sst><si><t>" + "x".repeat(2 << 20) + "</t></si></sst>");
        assertRefused(Texts.file(Workbooks.zip(parts)), "too large once unpacked");
    }

    @Test
    void sheetsThatCouldEachBeMeantAreNamed() {
        assertRefused(
                Texts.file(Workbooks.of("q\n1\n2", "q\n3\n4")),
                "The sheets S1, S2 all hold numbers: give format: {sheet: S1}");
    }
}
