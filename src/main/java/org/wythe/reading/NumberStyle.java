package org.wythe.reading;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wythe.grid.Cell;
import org.wythe.grid.Grid;
import org.wythe.units.Numerals;

/**
 * How a table's author writes numbers, as the table as a whole shows.
 *
 * @param declared units that a title or a note speaks of, as "All dimensions in feet" does, with the cell of each
 */
record NumberStyle(boolean decimalCommas, Map<String, Cell> declared) {
    /** Of a listing with numbers in these columns. */
    static NumberStyle of(Listing listing, List<Integer> numeric) {
        Grid grid = listing.grid();
        boolean commas = numeric.stream()
                .anyMatch(column -> IntStream.range(listing.first(), listing.end())
                        .anyMatch(row -> Numerals.hasDecimalComma(grid.text(row, column))));
        return new NumberStyle(commas, listing.declared());
    }
}
