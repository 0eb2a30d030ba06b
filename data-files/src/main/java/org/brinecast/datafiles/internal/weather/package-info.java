/**
 * A data file as the weather of a site: which columns hold which quantity for each publisher, and where the site lies.
 * The physics of sun and sky is in the module {@code models}.
 */
package org.brinecast.datafiles.internal.weather;
