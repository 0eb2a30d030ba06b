/**
 * Heat pumps and chillers, on brine, air or sewage: their performance data, part load, limits and staging.
 */
package org.brinecast.models.internal.heatpump;
