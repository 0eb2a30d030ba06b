/**
 * An FMU as a zip file: checking it, finding the binary for this machine, and unpacking it into a temporary folder.
 */
package org.brinecast.fmu.internal.archive;
