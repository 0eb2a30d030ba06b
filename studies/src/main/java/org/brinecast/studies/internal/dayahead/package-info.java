/**
 * Plans single days of an energy hub by a genetic algorithm, and compares them with the exact plan and with separate
 * production.
 */
package org.brinecast.studies.internal.dayahead;
