/**
 * Checks a schedule against its hub by plain arithmetic. It must share no code with the package {@code solve}, so that
 * a fault in the formulation cannot hide itself.
 */
package org.brinecast.dispatch.internal.check;
