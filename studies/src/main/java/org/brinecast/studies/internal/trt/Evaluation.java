package org.brinecast.studies.internal.trt;

import org.brinecast.studies.internal.validation.TimeSpan;

/**
 * What one method makes of a test.
 *
 * @param conductivity the ground's, in W/(m K)
 * @param resistance the borehole's effective one, in m K/W
 * @param window the seconds since the heating's start from the first row that was fitted to the last
 * @param rmse in K, over the rows that were fitted
 * @param modelled in K for each row of the {@link Readings}; NaN where the method gives none
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Evaluation(Value conductivity, Value resistance, TimeSpan window, double rmse, double[] modelled) {
    /** A value, and half the width of its 95 % confidence interval; NaN if it has none. */
    public record Value(double value, double margin) {}
}
