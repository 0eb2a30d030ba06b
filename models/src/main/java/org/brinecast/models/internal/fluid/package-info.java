/**
 * The properties of water and of antifreeze mixtures, from published correlations.
 */
package org.brinecast.models.internal.fluid;
