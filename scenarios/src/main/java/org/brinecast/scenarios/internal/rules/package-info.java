/**
 * The two components that evaluate users' expressions, {@link Rule} and {@link Accounts}, and the scopes that give
 * those expressions the plant's signals and figures.
 */
package org.brinecast.scenarios.internal.rules;
