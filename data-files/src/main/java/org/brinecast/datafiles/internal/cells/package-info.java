/**
 * What the text of one cell holds: a number, a date or a time of day. What only a whole column can settle, such as the
 * order of day and month, is left open here.
 */
package org.brinecast.datafiles.internal.cells;
