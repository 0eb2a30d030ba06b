/**
 * The sections {@code dispatch}, {@code design} and {@code day_ahead}, and the faults of a hub that can be found before
 * it is solved.
 */
package org.brinecast.dispatch.internal.keys;
