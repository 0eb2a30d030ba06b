package org.brinecast.engine.internal;

import java.util.List;

/** Which components of a plant read an output. */
public interface Readers {
    /** Their names, for an output such as {@code boiler.fuel}. */
    List<String> of(String output);

    /** A note that these read an output which is always zero, worded to be followed by the reason. */
    default String ofZero(String output) {
        List<String> readers = of(output);
        return String.join(" and ", readers) + (readers.size() == 1 ? " reads " : " read ") + output
                + ", which is always zero";
    }
}
