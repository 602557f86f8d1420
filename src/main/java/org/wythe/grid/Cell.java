package org.wythe.grid;

/** A cell's place, counted from 0, and its text. */
public record Cell(String sheet, int row, int column, String text) {
    public boolean isBlank() {
        return text.isEmpty();
    }

    /** As "D7". */
    public String address() {
        return letters(column) + (row + 1);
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
