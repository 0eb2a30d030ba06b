package org.brinecast.studies.internal.validation;

import org.brinecast.results.internal.format.Timestamps;

/** A stretch of time in the engine's seconds; the end is excluded. */
public record TimeSpan(long from, long to) {
    public boolean contains(double time) {
        return time >= (double) from && time < (double) to;
    }

    public long seconds() {
        return to - from;
    }

    @Override
    public String toString() {
        return Timestamps.shortest(from) + " to " + Timestamps.shortest(to);
    }
}
