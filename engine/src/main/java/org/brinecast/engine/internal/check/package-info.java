/**
 * The check that a plant's components keep their contract. It plans the runs and words the findings. The probes that it
 * attaches to a plant are in {@code plant}, since they read a plant's insides.
 */
package org.brinecast.engine.internal.check;
