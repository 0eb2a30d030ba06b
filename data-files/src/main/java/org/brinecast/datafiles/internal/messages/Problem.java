package org.brinecast.datafiles.internal.messages;

/**
 * One fault in the user's input.
 *
 * @param file as the user wrote it, or the flag that carried the value
 * @param line counted from 1; 0 where the fault has no line
 * @param message what is wrong, and what would be right
 */
public record Problem(String file, int line, String message) {
    /** The file and line alone. */
    public String place() {
        return line > 0 ? file + ", line " + line : file;
    }

    @Override
    public String toString() {
        return place() + ": " + message;
    }
}
