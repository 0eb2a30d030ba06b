/**
 * Quantities that are known in advance for all times: samples, schedules, monthly loads and repeated years. They are
 * immutable, so runs share them. Reading them from files belongs in the module {@code data-files}.
 */
package org.brinecast.models.internal.series;
