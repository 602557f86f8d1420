package org.wythe.grid;

/** A reason not to take a cell's text at its face, which matters only if a wall takes that cell. */
public record Doubt(Weight weight, String message) {
    public static final Doubt STRUCK = new Doubt(
            Weight.WARNING, "This cell is struck through. It was used all the same: clear it if it is not wanted.");

    public static final String RECALCULATE = " Turn on automatic calculation, recalculate the workbook, and save it.";
    public static final Doubt MANUAL = new Doubt(
            Weight.WARNING,
            "The workbook is calculated only on request, so this formula's saved value may be old." + RECALCULATE);

    /** What follows for a wall. */
    public enum Weight {
        WARNING,
        /** An error, or a warning in free text. */
        ERROR,
        /** An error in a column of numbers. */
        SCALE,
        /** An error in a column of numbers, unless they are counts or grades. */
        LABEL
    }
}
