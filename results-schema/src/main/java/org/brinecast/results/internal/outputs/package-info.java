/**
 * A run's outputs by name, and the units in which they leave the program. The result files and the wording both build
 * on this package.
 */
package org.brinecast.results.internal.outputs;
