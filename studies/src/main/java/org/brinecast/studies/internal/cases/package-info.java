/**
 * The command {@code study}: the cases that a scenario lists or samples, and the table of their results.
 */
package org.brinecast.studies.internal.cases;
