/**
 * Delimited text, workbooks and JSON, each seen as rows of cells through a {@link RowSource}. A new kind of container
 * belongs here. What the rows mean does not.
 */
package org.brinecast.datafiles.internal.rows;
