/**
 * A running FMU behind one interface, {@link Instance}: for co-simulation or model exchange, in this process or in a
 * child process. Values are in the FMU's own units, and nothing here knows a plant.
 */
package org.brinecast.fmu.internal.instance;
