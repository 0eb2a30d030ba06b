/**
 * The arithmetic that users write in rules and indicators: its parser, the check of its units, and its compiled terms.
 * Names are resolved through a {@link Scope}, so nothing here knows a plant.
 */
package org.brinecast.scenarios.internal.expression;
