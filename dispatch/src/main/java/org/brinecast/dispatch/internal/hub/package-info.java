/**
 * The equipment of an energy hub: carriers, converters, stores, renewable sources and demands. These records also
 * declare the keys of the section {@code hub}.
 */
package org.brinecast.dispatch.internal.hub;
