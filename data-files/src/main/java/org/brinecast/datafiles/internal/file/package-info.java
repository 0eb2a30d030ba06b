/**
 * An input file as bytes and as text, and the sizes past which it is refused. This is the only place that decodes
 * bytes. It knows nothing of rows or cells.
 */
package org.brinecast.datafiles.internal.file;
