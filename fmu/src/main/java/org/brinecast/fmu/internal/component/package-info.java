/**
 * An FMU as a component of a plant: its keys, its signals and fluid sides, its own time steps, and the checks that the
 * coupling is accurate and stable.
 */
package org.brinecast.fmu.internal.component;
