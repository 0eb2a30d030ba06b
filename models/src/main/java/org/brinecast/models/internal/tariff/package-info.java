/**
 * What energy costs: prices, fees on power, emissions, and the yearly bills that sum them.
 */
package org.brinecast.models.internal.tariff;
