/**
 * The solar thermal collector. The sun's position and radiation belong in {@code weather}.
 */
package org.brinecast.models.internal.solar;
