/**
 * A building with its own heat balance, air handling and hot water. A demand that is given as a series belongs in
 * {@code load}.
 */
package org.brinecast.models.internal.building;
