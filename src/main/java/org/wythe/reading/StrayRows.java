package org.wythe.reading;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wythe.grid.Cell;
import org.wythe.grid.Grid;
import org.wythe.grid.Problem;
import org.wythe.schedule.TextColumn;

/** Finds what looks like a wall and stands under no headers. */
record StrayRows(Vocabulary vocabulary) {
    private static final int NUMBERS = 3;

    /** Rows above a sheet's first headers that would read well below them. */
    List<Problem> above(MatchedTable table, List<Cell> walls) {
        Listing listing = table.listing();
        int usual =
                walls.isEmpty() ? NUMBERS : values(table, walls.get(0).row()).size();
        return IntStream.range(0, listing.headerRow())
                .filter(row -> {
                    List<Entry> values = values(table, row);
                    long readable = values.stream().filter(Entry::isReadable).count();
                    return readable >= Math.max(2, Math.min(NUMBERS, usual))
                            && 3 * readable >= 2L * values.size()
                            && !Listing.isWordy(listing.grid(), row)
                            && !numbersColumns(listing.grid().filled(row))
                            && !WallRows.isTotal(table, row, walls);
                })
                .mapToObj(row -> Problem.skipped(
                        listing.grid().filled(row).get(0),
                        "This row looks like a wall, but stands above the headers, so it was not calculated."
                                + " Move it below them, or clear it."))
                .toList();
    }

    /** The first wall that stands beside a table, in columns without headers. */
    Optional<Problem> beside(Listing listing, Catalogue catalogue) {
        Set<Integer> headed = new HeaderRows(listing, catalogue)
                .cells().stream().map(Cell::column).collect(Collectors.toSet());
        Grid grid = listing.grid();
        boolean anyBare = IntStream.range(
                        0,
                        IntStream.range(listing.first(), listing.end())
                                .map(grid::width)
                                .max()
                                .orElse(0))
                .anyMatch(column -> !headed.contains(column));
        return !anyBare ? Optional.empty() : first(grid, listing.first(), listing.end(), headed);
    }

    /** The first wall on a sheet that has no headers at all. */
    Optional<Problem> anywhere(Grid grid) {
        return first(grid, 0, grid.rows().size(), Set.of());
    }

    private Optional<Problem> first(Grid grid, int from, int to, Set<Integer> headed) {
        return IntStream.range(from, to)
                .mapToObj(row -> grid.filled(row).stream()
                        .filter(cell -> !headed.contains(cell.column()))
                        .toList())
                .filter(cells -> cells.stream()
                                        .filter(cell -> Listing.isNumber(cell.text()))
                                        .count()
                                >= NUMBERS
                        && cells.stream().anyMatch(cell -> vocabulary.isChoice(cell.text())))
                .findFirst()
                .map(cells -> Problem.skipped(
                        cells.get(0),
                        "This looks like a wall, but has no headers above it, so it was not calculated."
                                + " Give its table a row of headers, with an ID."));
    }

    private static List<Entry> values(MatchedTable table, int row) {
        return table.listing().grid().filled(row).size() < 2
                ? List.of()
                : table.entries(row).stream()
                        .filter(entry -> !(entry.column() instanceof TextColumn))
                        .toList();
    }

    /** As 1, 2, 3 over the columns, for a look-up. */
    private static boolean numbersColumns(List<Cell> cells) {
        return cells.stream().allMatch(cell -> cell.text().matches("\\d{1,4}"))
                && cells.stream()
                                .map(cell -> Integer.parseInt(cell.text()) - cell.column())
                                .distinct()
                                .count()
                        == 1;
    }
}
