package org.brinecast.scenarios.internal.binding;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.brinecast.datafiles.internal.file.InputFile;
import org.brinecast.datafiles.internal.messages.BadInputException;
import org.brinecast.results.internal.folder.Checksum;

/** What the variants of one scenario share: files as they were first read, and what was made of them. Thread-safe. */
public final class DataCache {
    /** Enough for every file of a scenario. */
    final Shelf made = new Shelf(48);

    /** Thirty drawn years take 20 MB, and a risk study draws new ones for each sample. */
    final Shelf drawn = new Shelf(2);

    private final Map<Path, InputFile> files = new ConcurrentHashMap<>();
    private final Map<Path, String> checksums = new ConcurrentHashMap<>();

    InputFile file(Path path) {
        return files.computeIfAbsent(path, file -> InputFile.read(file, file.toString()));
    }

    /** SHA-256, in hexadecimal. */
    String checksum(Path path) {
        return checksums.computeIfAbsent(path, file -> {
            try {
                return Checksum.of(file);
            } catch (IOException e) {
                throw new BadInputException(file.toString(), 0, "The file cannot be read: check its permissions");
            }
        });
    }

    /** Keeps the values that were last asked for. */
    static final class Shelf {
        private final int capacity;
        private final Map<Object, Object> values = new LinkedHashMap<>(16, 0.75f, true);

        private Shelf(int capacity) {
            this.capacity = capacity;
        }

        <T> T get(Object key, Class<T> type, Supplier<T> maker) {
            synchronized (values) {
                Object known = values.get(key);
                if (known != null) {
                    return type.cast(known);
                }
            }
            T value = maker.get();
            synchronized (values) {
                values.put(key, value);
                if (values.size() > capacity) {
                    values.remove(values.keySet().iterator().next());
                }
            }
            return value;
        }
    }
}
