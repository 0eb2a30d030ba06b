/**
 * Rows to a {@link DataTable} of named columns: finding the header and the body among titles and comments, and reading
 * each column's values and unit. Times are interpreted in the package {@code times}.
 */
package org.brinecast.datafiles.internal.table;
