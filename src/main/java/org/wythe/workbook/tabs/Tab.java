package org.wythe.workbook.tabs;

import java.util.List;

/**
 * A sheet to be written, in no library's terms.
 *
 * @param widths of the columns, in characters
 * @param headerRows the rows that stay in view and are printed on every page
 * @param bars the range that shows utilisation bars, or ""
 */
public record Tab(String name, Use use, List<List<Content>> rows, List<Integer> widths, int headerRows, String bars) {
    private static final double TALLEST_ROW = 409;

    /** What a sheet is for, which decides how it is protected and printed. */
    public enum Use {
        /** Printed one page wide. */
        RESULTS,
        /** Protected, and printed over several pages with its first columns on each. */
        WORKING,
        /** Protected, and printed one page wide. */
        STEPS,
        HIDDEN
    }

    /** The columns that stay in view. */
    public int keyColumns() {
        return use == Use.WORKING ? 2 : 0;
    }

    /** In points, with room for its most wrapped cell. Not every spreadsheet fits a row to its text. */
    public double height(int row) {
        double height = 0;
        for (int column = 0; column < Math.min(widths.size(), rows.get(row).size()); column++) {
            Content cell = rows.get(row).get(column);
            double letters = (widths.get(column) - 2) * 10.0 / cell.look().size();
            int lines = cell.look().boxed() && cell.value() instanceof String text ? lines(text, letters) : 1;
            height = Math.max(height, 1.3 * cell.look().size() * lines);
        }
        return Math.min(TALLEST_ROW, Math.max(13, height) + 3);
    }

    private static int lines(String text, double letters) {
        if (text.length() <= letters) {
            return 1;
        }
        int lines = 1;
        double used = 0;
        for (String word : text.split("\\s", -1)) {
            if (used > 0 && used + word.length() > letters) {
                lines++;
                used = 0;
            }
            used += word.length() + 1;
            for (; used > letters + 1; used -= letters) {
                lines++;
            }
        }
        return lines;
    }
}
