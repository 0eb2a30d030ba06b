/**
 * Investments, annuities and life-cycle costs, as yearly figures. The price of energy belongs in {@code tariff}.
 */
package org.brinecast.models.internal.economics;
