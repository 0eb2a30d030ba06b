package org.brinecast.studies.internal.validation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.brinecast.datafiles.internal.messages.BadInputException;
import org.brinecast.scenarios.internal.language.Document;

/** Finds the validation files that a user means. */
public final class ValidationFiles {
    private ValidationFiles() {}

    /** Files stand for themselves. A folder stands for its YAML files by name, without scenarios and subfolders. */
    public static List<Path> in(List<Path> given) {
        return given.stream()
                .flatMap(path -> Files.isDirectory(path) ? inFolder(path).stream() : Stream.of(path))
                .map(Path::normalize)
                .distinct()
                .toList();
    }

    private static List<Path> inFolder(Path folder) {
        List<Path> files;
        try (Stream<Path> entries = Files.list(folder)) {
            files = entries.filter(file -> String.valueOf(file.getFileName()).matches("(?i)[^.].*\\.ya?ml"))
                    .filter(file -> !Files.isDirectory(file) && !isScenario(file))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new BadInputException(folder.toString(), 0, "the folder cannot be read; check its permissions");
        }
        if (files.isEmpty()) {
            throw new BadInputException(
                    folder.toString(),
                    0,
                    "the folder has no validation file; one is a .yaml file with the keys scenario, measured and compare");
        }
        return files;
    }

    private static boolean isScenario(Path file) {
        try {
            return ValidationCase.isScenario(Document.open(file, List.of()));
        } catch (BadInputException e) {
            // It stays in the batch, where its fault is reported.
            return false;
        }
    }
}
