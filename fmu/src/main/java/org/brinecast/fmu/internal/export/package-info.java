/**
 * Writes FMUs: their descriptions, C sources and binaries. The C sources are resources of this package.
 */
package org.brinecast.fmu.internal.export;
