/**
 * Demands and boundary conditions that are given and not simulated: loads, emitters, a load on the ground, and a fluid
 * at a known temperature.
 */
package org.brinecast.models.internal.load;
