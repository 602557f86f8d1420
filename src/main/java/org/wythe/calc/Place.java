package org.wythe.calc;

/** A cell, by its sheet and its address. */
public record Place(String sheet, String cell) {
    @Override
    public String toString() {
        return sheet + "!" + cell;
    }
}
