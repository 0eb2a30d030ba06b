/**
 * The command {@code size}: the shortest boreholes, the fewest of them, or the furthest value of one parameter that
 * holds a scenario's limits. It includes the placing of boreholes on a plot.
 */
package org.brinecast.studies.internal.sizing;
