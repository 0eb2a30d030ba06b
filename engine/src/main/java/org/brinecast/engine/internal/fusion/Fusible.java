package org.brinecast.engine.internal.fusion;

import java.io.Serializable;

/**
 * A lambda that {@link Fusion} can look into. Nothing is ever serialised: but only a serialisable lambda tells which
 * method it stands for.
 */
@FunctionalInterface
public interface Fusible extends Runnable, Serializable {}
