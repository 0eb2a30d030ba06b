/**
 * Putting files into a results folder safely: all together or not at all, and never over a file that is the user's.
 * What the files contain is in the package {@code format}.
 */
package org.brinecast.results.internal.folder;
