package org.brinecast.studies.internal.validation;

import org.brinecast.engine.parameter.Unit;

/**
 * The errors of one series against their tolerance.
 *
 * @param unit the series' SI unit
 */
public record SeriesScore(String series, String unit, Errors errors, Tolerance tolerance) {
    static String errorUnit(String unit) {
        return unit.equals(Unit.TEMPERATURE) ? Unit.TEMPERATURE_DIFFERENCE : unit;
    }

    /** The SI unit of the errors. */
    public String errorUnit() {
        return errorUnit(unit);
    }

    public Grade verdict() {
        if (tolerance.limits().isEmpty()) {
            return Grade.REPORTED;
        }
        return tolerance.broken(errors).isEmpty() ? Grade.PASS : Grade.FAIL;
    }
}
