package org.brinecast.engine;

import java.time.LocalDateTime;
import java.time.ZoneOffset;

/**
 * The span of time being simulated. Times are whole seconds since 1970-01-01 00:00 in the site's standard time. The
 * engine reuses this object: do not keep it.
 */
public interface Step {
    long start();

    /** The length. It is shorter than the plant's step at the period's end, and when a step is retried in halves. */
    int seconds();

    default long end() {
        return start() + seconds();
    }

    /** The date and time of day in the site's standard time. */
    static LocalDateTime dateTime(long time) {
        return LocalDateTime.ofEpochSecond(time, 0, ZoneOffset.UTC);
    }

    /** The inverse of {@link #dateTime}. */
    static long time(LocalDateTime dateTime) {
        return dateTime.toEpochSecond(ZoneOffset.UTC);
    }
}
