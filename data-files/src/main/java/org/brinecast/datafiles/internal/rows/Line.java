package org.brinecast.datafiles.internal.rows;

import java.util.List;

/** A row of a file's head, with its number counted from 1. */
public record Line(int number, List<String> cells) {
    public int width() {
        return cells.size();
    }

    /** Empty beyond the row's end. */
    public String text(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    public long filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }
}
