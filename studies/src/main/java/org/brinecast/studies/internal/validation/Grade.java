package org.brinecast.studies.internal.validation;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** How a comparison went, from the least to the most telling. */
public enum Grade {
    /** There was no tolerance to meet. */
    REPORTED,
    PASS,
    FAIL;

    /** Any failure fails the whole. */
    public static Grade of(List<SeriesScore> scores) {
        return scores.stream()
                .map(SeriesScore::verdict)
                .max(Comparator.naturalOrder())
                .orElse(REPORTED);
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
