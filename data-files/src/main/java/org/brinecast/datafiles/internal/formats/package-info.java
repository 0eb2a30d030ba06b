/**
 * Whole files, read according to their format. {@link DataFile#read} gives a file that announces its format to that
 * format's reader, such as {@link EpwFile}, and any other to the general reader of tables and times. The reader of a
 * named format is one class in this package.
 */
package org.brinecast.datafiles.internal.formats;
