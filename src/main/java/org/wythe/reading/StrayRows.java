package org.wythe.reading;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
        List<Problem> aligned = IntStream.range(0, listing.headerRow())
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
        return aligned.isEmpty()
                ? unheaded(listing.grid(), listing.headerRow(), false, id -> false).stream()
                        .toList()
                : aligned;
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

    /**
     * The first wall in the rows of a sheet, down to one, that have no headers that Wythe knows.
     *
     * @param expected whether the sheet is named for walls, so that less shows a row to be one
     * @param calculated whether a text is the ID of a wall that is calculated, of which the row may be the source
     */
    Optional<Problem> unheaded(Grid grid, int end, boolean expected, Predicate<String> calculated) {
        return first(IntStream.range(0, end)
                .mapToObj(grid::filled)
                .filter(cells -> expected
                        ? couldBeWall(cells)
                        : isWall(cells) && !calculated.test(cells.get(0).text())));
    }

    private Optional<Problem> first(Grid grid, int from, int to, Set<Integer> headed) {
        return first(IntStream.range(from, to)
                .mapToObj(row -> grid.filled(row).stream()
                        .filter(cell -> !headed.contains(cell.column()))
                        .toList())
                .filter(this::couldBeWall));
    }

    private static Optional<Problem> first(Stream<List<Cell>> walls) {
        return walls.findFirst()
                .map(cells -> Problem.skipped(
                        cells.get(0),
                        "This looks like a wall, but has no known headers above it, so it was not calculated."
                                + " Give its table a row of headers, with an ID."));
    }

    private boolean couldBeWall(List<Cell> cells) {
        return hasNumbers(cells) && cells.stream().anyMatch(cell -> vocabulary.isChoice(cell.text()));
    }

    private boolean isWall(List<Cell> cells) {
        return hasNumbers(cells)
                && cells.stream().anyMatch(cell -> vocabulary.isForm(cell.text()))
                && cells.stream()
                                .filter(cell -> vocabulary.isChoice(cell.text()))
                                .count()
                        > 1;
    }

    private static boolean hasNumbers(List<Cell> cells) {
        return cells.stream().filter(cell -> Listing.isNumber(cell.text())).count() >= NUMBERS;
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
