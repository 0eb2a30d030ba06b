package org.brinecast.cli.internal.dispatch;

import java.io.PrintWriter;
import org.brinecast.scenarios.internal.language.Document;

/** What the user gave to the command. */
record Request(Document document, boolean json, PrintWriter out, PrintWriter err) {}
