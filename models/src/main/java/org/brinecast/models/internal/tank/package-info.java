/**
 * The stratified tank, with its ports, coils and charging control.
 */
package org.brinecast.models.internal.tank;
