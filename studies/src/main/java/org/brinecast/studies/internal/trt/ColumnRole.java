package org.brinecast.studies.internal.trt;

import java.util.Locale;

/** What a column of a logger's file stands for. */
public enum ColumnRole {
    MEAN("mean temperature"),
    INLET("inlet temperature"),
    OUTLET("outlet temperature"),
    POWER("power"),
    FLOW("flow");

    private final String words;

    ColumnRole(String words) {
        this.words = words;
    }

    public String words() {
        return words;
    }

    /** The flag that names its column. */
    String flag() {
        return "--" + name().toLowerCase(Locale.ROOT) + "-column";
    }
}
