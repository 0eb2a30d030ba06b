/**
 * The command {@code screen}: which heat sources are worth simulating at a site, judged from a few facts and without a
 * run.
 */
package org.brinecast.studies.internal.screen;
