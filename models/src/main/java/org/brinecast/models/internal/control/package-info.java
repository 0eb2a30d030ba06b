/**
 * Controls that act by fixed rules: thermostats, PI control, curves, schedules, staging and the choice of the cheaper
 * source. They have no sides. Control that plans ahead belongs in {@code predictive}.
 */
package org.brinecast.models.internal.control;
