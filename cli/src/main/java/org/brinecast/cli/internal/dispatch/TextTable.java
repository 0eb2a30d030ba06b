package org.brinecast.cli.internal.dispatch;

import java.util.List;
import org.brinecast.cli.internal.Grid;

/** A table with its title in the report. Its first column holds words, and the others numbers. */
record TextTable(String title, Grid grid) {
    TextTable(String title, List<String> headings, List<List<String>> rows) {
        this(title, new Grid(1, headings, rows));
    }
}
