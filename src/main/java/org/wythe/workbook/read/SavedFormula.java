package org.wythe.workbook.read;

import org.wythe.grid.Cell;

/**
 * A formula as a file holds it.
 *
 * @param array the range that it fills, or "" for a plain formula
 * @param spills whether a spreadsheet decides that range afresh when it calculates
 */
record SavedFormula(Cell place, String text, boolean hasValue, String array, boolean spills, NumberFormat format) {
    /** A script may not mark a dynamic array as one, but a bare range can be nothing else. */
    boolean maySpill() {
        return spills || (text.contains(":") && !text.contains("("));
    }
}
