package org.brinecast.results.internal.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.brinecast.engine.internal.Checksum;

/**
 * The files of a results folder that brinecast wrote. Some say so themselves ({@link FileMarks}). The others, tables and
 * scenarios above all, are listed with their SHA-256 in a hidden file, so that one that the user edits becomes the
 * user's. The list has the format of {@code sha256sum}.
 */
final class WrittenFiles {
    static final String LIST = ".brinecast-files";

    private static final String HEADING = "# Files that brinecast wrote and may replace, format 1\n";
    private static final Pattern LINE = Pattern.compile("(?m)^([0-9a-f]{64})  (.+)$");

    private final Path folder;
    private final Map<String, String> checksums = new TreeMap<>();
    private boolean changed;

    private WrittenFiles(Path folder) {
        this.folder = folder;
    }

    /** A list that is absent or damaged lists nothing. */
    static WrittenFiles in(Path folder) {
        WrittenFiles files = new WrittenFiles(folder);
        Matcher line = LINE.matcher(FileMarks.head(folder.resolve(LIST)));
        while (line.find()) {
            files.checksums.put(line.group(2), line.group(1));
        }
        return files;
    }

    /** Whether the file of this name is one that brinecast wrote. */
    boolean holds(String name) {
        Path file = folder.resolve(name);
        if (!Files.isRegularFile(file)) {
            return false;
        }
        String listed = checksums.get(name);
        try {
            return listed != null
                    ? listed.equals(Checksum.of(Files.newInputStream(file)))
                    : FileMarks.isResult(file) || UnlistedResults.isOurs(file);
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** Notes the content that is about to get this name. */
    void add(String name, Path content) throws IOException {
        if (FileMarks.isResult(content)) {
            changed |= checksums.remove(name) != null;
        } else {
            checksums.put(name, Checksum.of(Files.newInputStream(content)));
            changed = true;
        }
    }

    boolean isChanged() {
        return changed;
    }

    String text() {
        StringBuilder text = new StringBuilder(HEADING);
        checksums.forEach((name, checksum) -> text.append(checksum + "  " + name + "\n"));
        return text.toString();
    }
}
