package org.brinecast.scenarios.internal.rules;

import java.io.Serializable;
import java.util.function.DoubleSupplier;

/** Works out a term. It is serialisable only to be {@link org.brinecast.engine.internal.fusion.Fusible}. */
@FunctionalInterface
interface Formula extends DoubleSupplier, Serializable {}
