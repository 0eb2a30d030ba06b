/**
 * Turns YAML nodes into the parameter records that declare their keys, with units, ranges, signals and data files. A
 * new kind of value gets its reader here. What a section means is in the package {@code language}.
 */
package org.brinecast.scenarios.internal.binding;
