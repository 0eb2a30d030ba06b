/**
 * The substation that buys heat from a district network.
 */
package org.brinecast.models.internal.district;
