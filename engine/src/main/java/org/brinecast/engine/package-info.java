/**
 * The component contract: all that a component may use, whether it is brinecast's own or a user's. Start at {@link
 * org.brinecast.engine.Component} and {@link org.brinecast.engine.Wiring}. Everything public here keeps working in
 * later releases, so a type belongs here only if a user's component needs it.
 */
package org.brinecast.engine;
