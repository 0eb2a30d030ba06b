/**
 * The FMI standard's C functions, bound through JNA, with their native memory, status codes and log. The differences
 * between the calls of FMI 2 and FMI 3 belong here.
 */
package org.brinecast.fmu.internal.calls;
