/**
 * The command {@code risk}: how likely a plant is to break its limits, by Monte Carlo, and which parameters cause the
 * spread.
 */
package org.brinecast.studies.internal.risk;
