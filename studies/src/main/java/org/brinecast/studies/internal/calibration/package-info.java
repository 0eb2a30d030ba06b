/**
 * The command {@code calibrate}: bounded least squares with confidence intervals, and its use to fit a validation
 * case's parameters.
 */
package org.brinecast.studies.internal.calibration;
