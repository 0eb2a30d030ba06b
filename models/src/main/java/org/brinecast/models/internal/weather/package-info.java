/**
 * A site's weather: air, sun and sky, from data or synthesised from monthly climate figures. It holds no component, and
 * reads no file.
 */
package org.brinecast.models.internal.weather;
