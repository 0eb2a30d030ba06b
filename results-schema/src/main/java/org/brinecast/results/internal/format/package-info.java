/**
 * The writers and the reader of {@code results.h5} and {@code summary.json}, as the module's README specifies them.
 * Code that opens the files of an earlier release belongs here too.
 */
package org.brinecast.results.internal.format;
