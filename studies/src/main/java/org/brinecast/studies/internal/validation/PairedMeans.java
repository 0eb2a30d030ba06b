package org.brinecast.studies.internal.validation;

import static org.brinecast.engine.Si.ZERO_CELSIUS;

import org.brinecast.engine.parameter.Unit;
import org.hipparchus.util.MathArrays;

/**
 * Measured and modelled means over the same times, in SI units.
 *
 * @param times the middle of each pair's rows, in the engine's seconds
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record PairedMeans(String series, String unit, double[] times, double[] measured, double[] modelled) {
    public SeriesScore score(Tolerance tolerance) {
        double zero = unit.equals(Unit.TEMPERATURE) ? ZERO_CELSIUS : 0;
        return new SeriesScore(series, unit, Errors.of(measured, modelled, zero), tolerance);
    }

    /** Model less measurement. */
    public double[] errors() {
        return MathArrays.ebeSubtract(modelled, measured);
    }
}
