package org.wythe.grid;

/**
 * A cell's place, counted from 0, and its text.
 *
 * @param turned whether its table has one wall to a column, so that its row here is its column on the sheet
 */
public record Cell(String sheet, int row, int column, String text, boolean turned) {
    public Cell(String sheet, int row, int column, String text) {
        this(sheet, row, column, text, false);
    }

    /** The same place. */
    public Cell with(String other) {
        return new Cell(sheet, row, column, other, turned);
    }

    public boolean isBlank() {
        return text.isEmpty();
    }

    /** As "D7". */
    public String address() {
        return turned ? letters(row) + (column + 1) : letters(column) + (row + 1);
    }

    /** A column's letters, as "AB". */
    public static String letters(int column) {
        return column < 26 ? Character.toString('A' + column) : letters(column / 26 - 1) + letters(column % 26);
    }

    /** As "Walls!D7". */
    public String place() {
        return sheet + "!" + address();
    }
}
