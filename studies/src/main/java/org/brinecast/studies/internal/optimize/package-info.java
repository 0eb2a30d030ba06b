/**
 * The command {@code optimize}: a scenario's design variables, objectives and constraints, and the designs that were
 * run. The methods are in the package {@code search}.
 */
package org.brinecast.studies.internal.optimize;
