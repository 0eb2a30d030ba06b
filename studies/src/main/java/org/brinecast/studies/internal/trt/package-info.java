/**
 * The command {@code trt}: reads a logger's file from a thermal response test, and finds the ground's conductivity and
 * the borehole's resistance.
 */
package org.brinecast.studies.internal.trt;
