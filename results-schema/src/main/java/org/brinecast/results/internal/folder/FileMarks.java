package org.brinecast.results.internal.folder;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Tells from a file's first bytes what it is. Tables carry no mark: {@link WrittenFiles} knows them. */
public final class FileMarks {
    private static final int HEAD_BYTES = 1 << 16;

    private static final List<Pattern> RESULTS = List.of(
            Pattern.compile("(?s)\\x89HDF.*brinecast-results"),
            Pattern.compile("(?s)<!DOCTYPE html>.*?Content-Security-Policy.*?<title>[^<]* brinecast</title>"),
            Pattern.compile("(?d)\\{\\s*\"format\": \\d+,\\s*\"name\": .*,\\s*\"program_version\": "),
            Pattern.compile("\\x00\\x0fbrinecast shard"));

    private static final Pattern SCENARIO = Pattern.compile("(?m)(^(\\xef\\xbb\\xbf)?|[{,]\\s*)\"?brinecast\"?\\s*:");

    private FileMarks() {}

    /** Whether the file starts with this. Each byte counts as one character. */
    public static boolean startsWith(Path file, Pattern start) {
        return start.matcher(head(file)).lookingAt();
    }

    /** Whether it says itself that it is a result of brinecast's: an HDF5 file, a report, a summary or a shard. */
    static boolean isResult(Path file) {
        String head = head(file);
        return RESULTS.stream().anyMatch(mark -> mark.matcher(head).lookingAt());
    }

    static boolean isScenario(Path file) {
        return SCENARIO.matcher(head(file)).find();
    }

    static boolean isEmpty(Path file) {
        return file.toFile().length() == 0;
    }

    /** Empty for what cannot be read, and for a pipe, whose reading would wait. */
    static String head(Path file) {
        if (!Files.isRegularFile(file)) {
            return "";
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(HEAD_BYTES), ISO_8859_1);
        } catch (IOException unreadable) {
            return "";
        }
    }
}
