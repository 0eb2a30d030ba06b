/**
 * A description of how a file is read, for a person to check. The command {@code inspect} shows it. It reads through
 * the other packages, and interprets nothing of its own.
 */
package org.brinecast.datafiles.internal.inspection;
