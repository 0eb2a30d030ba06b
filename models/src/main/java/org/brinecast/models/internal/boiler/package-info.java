/**
 * The boiler, which burns fuel or uses electricity, and the check that a tariff meters what it takes.
 */
package org.brinecast.models.internal.boiler;
