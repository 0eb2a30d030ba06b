package org.brinecast.fmu.internal.description;

/** A file cannot be used as an FMU. The message is worded to follow the file's name. */
public final class UnusableFmuException extends RuntimeException {
    public UnusableFmuException(String problem) {
        super(problem);
    }

    public String problem() {
        return String.valueOf(getMessage());
    }
}
