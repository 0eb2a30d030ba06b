package org.brinecast.fmu.internal.calls;

/** An FMU did not do what it was asked. The message is worded to follow "the FMU", and ends with its log. */
public final class FmuFailure extends RuntimeException {
    private final boolean discarded;

    public FmuFailure(String reason) {
        this(reason, false);
    }

    public FmuFailure(String reason, boolean discarded) {
        super(reason);
        this.discarded = discarded;
    }

    public String reason() {
        return String.valueOf(getMessage());
    }

    /** Whether the FMU is still sound, and may manage a shorter step. */
    public boolean isDiscarded() {
        return discarded;
    }
}
