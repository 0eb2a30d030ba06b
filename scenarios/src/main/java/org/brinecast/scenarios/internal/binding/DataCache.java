package org.brinecast.scenarios.internal.binding;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.brinecast.datafiles.internal.file.InputFile;
import org.brinecast.datafiles.internal.messages.BadInputException;
import org.brinecast.engine.internal.Checksum;
import org.brinecast.models.internal.common.Recent;

/** What the variants of one scenario share: files as they were first read, and what was made of them. Thread-safe. */
public final class DataCache {
    /** Enough for every file of a scenario. */
    final Recent<Object, Object> made = new Recent<>(48);

    /** Thirty drawn years take 20 MB, and a risk study draws new ones for each sample. */
    final Recent<Object, Object> drawn = new Recent<>(2);

    private final Map<Path, InputFile> files = new ConcurrentHashMap<>();
    private final Map<Path, String> checksums = new ConcurrentHashMap<>();

    InputFile file(Path path) {
        return files.computeIfAbsent(path, file -> InputFile.read(file, file.toString()));
    }

    /** SHA-256, in hexadecimal. */
    String checksum(Path path) {
        return checksums.computeIfAbsent(path, file -> {
            try {
                return Checksum.of(Files.newInputStream(file));
            } catch (IOException e) {
                throw new BadInputException(file.toString(), 0, "The file cannot be read: check its permissions");
            }
        });
    }
}
