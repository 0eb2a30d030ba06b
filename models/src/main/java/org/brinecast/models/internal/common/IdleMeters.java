package org.brinecast.models.internal.common;

import java.util.List;
import org.brinecast.engine.Catalogue;

/** Words the warning that a meter reads the wrong output. */
public final class IdleMeters {
    private IdleMeters() {}

    /** Says that some components read an output which is always zero. The reason is to follow. */
    public static String readZero(Catalogue plant, String output) {
        List<String> readers = plant.readersOf(output);
        return String.join(" and ", readers) + (readers.size() == 1 ? " reads " : " read ") + output
                + ", which is always zero";
    }
}
