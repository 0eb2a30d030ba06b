/**
 * Heat transport in the ground, and its reduction to a few decaying states. It is numerics alone, and knows no
 * component, circuit or scenario key.
 */
package org.brinecast.models.internal.ground;
