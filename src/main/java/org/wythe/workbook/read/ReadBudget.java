package org.wythe.workbook.read;

import org.wythe.grid.Cell;
import org.wythe.grid.Limit;

/** Counts what has been read of one file, and stops at a {@link Limit}. */
final class ReadBudget {
    private long cells;
    private long characters;

    /** A cell, and how much wider it makes its row. */
    void add(Cell cell, int wider) {
        cells += Math.max(1, wider);
        characters += cell.text().length();
        Limit.ROWS.check(cell.row() + 1L, "This sheet", () -> cell);
        Limit.CHARACTERS.check(cell.text().length(), "This cell", () -> cell);
        Limit.CELLS.check(cells, "By here, the file", () -> cell);
        Limit.TEXT_MEGABYTES.checkMillions(characters, "The file");
    }
}
