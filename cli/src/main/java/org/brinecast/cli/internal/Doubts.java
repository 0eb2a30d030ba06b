package org.brinecast.cli.internal;

import java.io.PrintWriter;
import java.util.List;
import org.brinecast.datafiles.internal.messages.Problem;

/** Tells the user, before any long work, of input that is allowed but probably not meant. */
public final class Doubts {
    private Doubts() {}

    public static void print(PrintWriter err, List<Problem> doubts) {
        doubts.forEach(doubt -> err.println("Warning: " + Terminal.plain(doubt.toString())));
        err.flush();
    }
}
