/**
 * Electricity on the site: photovoltaics, wind turbines and the connection to the grid.
 */
package org.brinecast.models.internal.power;
