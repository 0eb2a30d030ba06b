package org.brinecast.models.internal.heatpump;

import java.util.Objects;
import org.brinecast.engine.Mode;
import org.jspecify.annotations.Nullable;

/**
 * The temperatures within which a compressor runs, in K; infinite where there is no limit.
 *
 * @param furthestLoadOut the warmest outlet in heating, the coldest in cooling
 */
record Envelope(double minSourceIn, double maxSourceIn, double furthestLoadOut) {
    /** In K. Capacity fades to nothing over this band inside a source limit, as cycling on the cut-out would average. */
    static final double BAND = 0.5;

    static Envelope of(
            Mode mode, @Nullable Double minSourceIn, @Nullable Double maxSourceIn, @Nullable Double furthestLoadOut) {
        return new Envelope(
                Objects.requireNonNullElse(minSourceIn, Double.NEGATIVE_INFINITY),
                Objects.requireNonNullElse(maxSourceIn, Double.POSITIVE_INFINITY),
                Objects.requireNonNullElse(furthestLoadOut, mode.sign() * Double.POSITIVE_INFINITY));
    }

    Envelope within(Envelope other, Mode mode) {
        return new Envelope(
                Math.max(minSourceIn, other.minSourceIn),
                Math.min(maxSourceIn, other.maxSourceIn),
                mode.sign() * Math.min(mode.sign() * furthestLoadOut, mode.sign() * other.furthestLoadOut));
    }
}
