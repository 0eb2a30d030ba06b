package org.brinecast.datafiles.internal.rows;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.brinecast.datafiles.internal.file.InputFile;
import org.brinecast.datafiles.internal.file.SizeLimits;
import org.brinecast.datafiles.internal.keys.FileKeys;

/** A file's format, seen as rows of cells. */
public interface RowSource {
    int HEAD_ROWS = 300;

    /** Picks the format by the file's content. */
    static RowSource of(InputFile file, FileKeys keys) {
        if (file.isArchive()) {
            return new Workbook(file, keys.sheet());
        }
        Charset charset = file.charset(keys.encoding());
        List<String> head = file.headLines(charset);
        return JsonRows.isJson(head)
                ? new JsonRows(file, charset, keys.sheet())
                : new DelimitedText(file, charset, Separator.of(head), 0);
    }

    /** Hands over the rows that are not empty, from the top, for as long as the reader returns true. */
    void scan(Predicate<Row> reader);

    /** About how many rows there are. */
    int countRows();

    /** The format in a few words, for {@code inspect}. */
    String description();

    /** What the file says beside its table, such as its unit or latitude, by name in lower case. */
    default Map<String, String> facts() {
        return Map.of();
    }

    default List<Line> head() {
        List<Line> head = new ArrayList<>();
        int[] characters = {0};
        scan(row -> {
            head.add(row.copy());
            characters[0] += row.end(row.width()) + row.width();
            return head.size() < HEAD_ROWS && characters[0] < SizeLimits.ROW_CHARACTERS;
        });
        return head;
    }
}
