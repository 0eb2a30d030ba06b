package org.brinecast.datafiles.internal.times;

/** What the rows' times count from. */
public enum TimeOrigin {
    /** The rows have no times. */
    NONE,
    /** From the file's own zero. */
    ELAPSED,
    /** From 1970, in standard time. */
    DATED
}
