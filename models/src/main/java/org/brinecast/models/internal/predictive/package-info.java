/**
 * Predictive control: the models that it learns of a plant, its forecasts, and the linear programme that plans the
 * heat.
 */
package org.brinecast.models.internal.predictive;
