/**
 * What a component's record of parameters is written with: the annotations that give each key its unit, range, default
 * and description, and the types that a key can have besides Java's own. Everything public here keeps working in later
 * releases.
 */
package org.brinecast.engine.parameter;
