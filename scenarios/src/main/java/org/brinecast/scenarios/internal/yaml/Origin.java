package org.brinecast.scenarios.internal.yaml;

import java.nio.file.Path;
import org.brinecast.datafiles.internal.messages.Problem;

/**
 * Where a value was written.
 *
 * @param file as messages name it, or the flag that carried the value
 * @param line counted from 1; 0 for a flag
 * @param folder against which a path in the value is resolved
 */
public record Origin(String file, int line, Path folder) {
    public Problem problem(String message) {
        return new Problem(file, line, message);
    }
}
