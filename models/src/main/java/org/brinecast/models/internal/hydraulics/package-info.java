/**
 * What moves and leads fluid between components: pumps, valves, pipes and heat exchangers.
 */
package org.brinecast.models.internal.hydraulics;
