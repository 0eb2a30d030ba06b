/**
 * The times of a table's rows: which columns give them, how they are written, and their time zone and daylight saving.
 * The result is a {@link Timeline} in standard time.
 */
package org.brinecast.datafiles.internal.times;
