/**
 * The command {@code structure}: the yearly efficiency of an energy system from its shares of demand and supply,
 * without a run.
 */
package org.brinecast.studies.internal.structure;
