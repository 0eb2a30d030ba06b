package org.brinecast.engine.internal.fusion;

import java.io.Serializable;
import java.util.function.DoubleSupplier;

/** As {@link Fusible}, for a lambda that works out a number. */
@FunctionalInterface
public interface Formula extends DoubleSupplier, Serializable {}
