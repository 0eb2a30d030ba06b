package org.brinecast.engine.testing;

import java.util.Locale;
import java.util.function.Supplier;
import org.brinecast.engine.internal.fusion.Fusion;

/** Overrules the choice of when to fuse, for the simulations that some work starts. */
public enum Fusing {
    NEVER,
    ALWAYS;

    public <T> T call(Supplier<T> work) {
        String before = System.setProperty(Fusion.PROPERTY, name().toLowerCase(Locale.ROOT));
        try {
            return work.get();
        } finally {
            System.setProperty(Fusion.PROPERTY, before == null ? "" : before);
        }
    }
}
