/**
 * One column of a file as a series that covers a simulated period. This includes the interval that each row stands for,
 * gaps, meter readings, and years that repeat.
 */
package org.brinecast.datafiles.internal.series;
