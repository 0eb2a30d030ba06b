/**
 * The question that is put to a solver, and its answer: a hub over a period with an objective and quotas, and a
 * schedule with its totals. Solving is in the package {@code solve}.
 */
package org.brinecast.dispatch.internal.problem;
