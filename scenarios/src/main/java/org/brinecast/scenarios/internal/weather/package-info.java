/**
 * The scenario's section {@code weather}, and the choice of a file or a synthetic year for each simulated year. The
 * files are read by the module {@code data-files}.
 */
package org.brinecast.scenarios.internal.weather;
