/**
 * How bad input is reported: a {@link Problem} names the file, the line and the remedy, and a {@link BadInputException}
 * carries all that were found. Every reader of users' files, in this module and above it, refuses input with these.
 */
package org.brinecast.datafiles.internal.messages;
