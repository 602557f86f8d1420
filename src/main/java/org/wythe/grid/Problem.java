package org.wythe.grid;

/**
 * Something wrong with the input. The message gives the cause and the remedy.
 *
 * @param sheet "" for a problem with the whole file
 * @param cell an address, or ""
 * @param skipsWalls whether something that looks like a wall has no calculation because of it
 */
public record Problem(boolean isError, String sheet, String cell, String message, boolean skipsWalls) {
    public Problem(boolean isError, String sheet, String cell, String message) {
        this(isError, sheet, cell, message, false);
    }

    /** An error for a table or a row that looks like walls, and was not calculated. */
    public static Problem skipped(Cell cell, String message) {
        return new Problem(true, cell.sheet(), cell.address(), message, true);
    }

    public static Problem error(Cell cell, String message) {
        return new Problem(true, cell.sheet(), cell.address(), message);
    }

    public static Problem warning(Cell cell, String message) {
        return new Problem(false, cell.sheet(), cell.address(), message);
    }

    public static Problem ofFile(String message) {
        return new Problem(true, "", "", message);
    }

    /** A warning that belongs to no cell. */
    public static Problem note(String message) {
        return new Problem(false, "", "", message);
    }

    public String place() {
        return cell.isEmpty() ? sheet : sheet + "!" + cell;
    }

    @Override
    public String toString() {
        return sheet.isEmpty() ? message : place() + ": " + message;
    }
}
