package org.wythe.reading;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wythe.grid.Cell;
import org.wythe.grid.Grid;
import org.wythe.units.Numerals;
import org.wythe.units.Unit;

/**
 * How a table's author writes numbers, as the table as a whole shows.
 *
 * @param declared units that a title or a note speaks of, as "All dimensions in feet" does, with the cell of each
 */
record NumberStyle(boolean decimalCommas, Map<String, Cell> declared) {
    private static final Pattern UNIT =
            Pattern.compile("(?i)\\bin ([^\\s,;)]++)|[(\\[]([^()\\[\\]]{1,20})[)\\]]|^(\\S{2,20})$");

    /** Of a listing with numbers in these columns. */
    static NumberStyle of(Listing listing, List<Integer> numeric) {
        Grid grid = listing.grid();
        boolean commas = numeric.stream()
                .anyMatch(column -> IntStream.range(listing.first(), listing.end())
                        .anyMatch(row -> Numerals.hasDecimalComma(grid.text(row, column))));
        IntStream notes = IntStream.range(listing.first(), listing.end())
                .filter(row -> IntStream.range(0, grid.width(row))
                                .filter(column -> !grid.text(row, column).isEmpty())
                                .limit(3)
                                .count()
                        < 3);
        Map<String, Cell> declared = new LinkedHashMap<>();
        IntStream.concat(
                        IntStream.range(Math.max(0, listing.headerRow() - Listing.ROWS_SEARCHED), listing.headerRow()),
                        notes)
                .mapToObj(grid::filled)
                .flatMap(List::stream)
                .filter(cell -> cell.row() < listing.headerRow() || cell.text().contains(" "))
                .forEach(cell -> UNIT.matcher(cell.text())
                        .results()
                        .flatMap(found -> Stream.of(found.group(1), found.group(2), found.group(3)))
                        .filter(unit -> unit != null && Unit.isKnown(unit))
                        .forEach(unit -> declared.putIfAbsent(unit, cell)));
        return new NumberStyle(commas, declared);
    }
}
