package org.brinecast.engine.internal.fusion;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A method that fused code calls as it is: one that loops over long arrays, or seldom runs. All that it can reach from
 * its receiver and arguments then stays where it is, so give it no way to the plant's signals.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Unfused {}
