package org.wythe.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wythe.grid.Cell;
import org.wythe.grid.Grid;
import org.wythe.grid.Names;
import org.wythe.schedule.Column;
import org.wythe.units.Unit;

/**
 * A table on a sheet. Titles may stand above it, and more tables below.
 *
 * @param headerRow the row of its key's header
 * @param bandEnd the row after its headers, which may take several rows
 * @param first its first row of entries
 * @param end the row after its last
 */
public record Listing(Grid grid, int headerRow, int bandEnd, int keyColumn, int first, int end) {
    /** A table's headers are within so many rows of the top of its sheet. */
    public static final int ROWS_SEARCHED = 50;

    /** The first table with the key's header. A title such as "Name: ..." is passed over for a wider row. */
    static Optional<Listing> find(Grid grid, Column key) {
        List<Cell> found = IntStream.range(
                        0, Math.min(ROWS_SEARCHED, grid.rows().size()))
                .mapToObj(row -> keyHeader(grid, row, key))
                .flatMap(Optional::stream)
                .toList();
        return found.stream()
                .filter(cell -> !isTitle(grid, cell))
                .findFirst()
                .or(() -> found.stream().findFirst())
                .map(cell -> under(grid, cell));
    }

    /** Every table, so that rows are never read under another table's headers. */
    static List<Listing> all(Grid grid, Column key) {
        List<Listing> all = new ArrayList<>(find(grid, key).stream().toList());
        for (int row = all.isEmpty() ? grid.rows().size() : all.get(0).first;
                row < grid.rows().size();
                row++) {
            Optional<Cell> header = isWordy(grid, row) ? keyHeader(grid, row, key) : Optional.empty();
            if (header.isPresent() && grid.filled(row).size() > 1) {
                Listing above = all.remove(all.size() - 1);
                Listing next = under(grid, header.get());
                all.add(above.over(above.first, row));
                // A header that is repeated for printing keeps the first one's row of units.
                boolean repeats = next.bandEnd == row + 1
                        && grid.rows().get(row).equals(grid.rows().get(above.headerRow));
                all.add(repeats ? above.over(next.first, next.end) : next);
                row = next.first - 1;
            }
        }
        return all;
    }

    /** The key cell of each row that holds anything. The key itself may be blank. */
    List<Cell> keys() {
        return IntStream.range(first, end)
                .filter(row -> IntStream.range(0, grid.width(row))
                        .anyMatch(column -> !grid.text(row, column).isEmpty()))
                .mapToObj(row -> grid.shown(row, keyColumn))
                .toList();
    }

    private Listing over(int from, int to) {
        return new Listing(grid, headerRow, bandEnd, keyColumn, from, to);
    }

    private static Listing under(Grid grid, Cell header) {
        int next = Math.min(
                        header.row() + 3,
                        grid.formatting().around(header.row(), header.column()).bottom())
                + 1;
        for (int row = next; row <= header.row() + 3; row++) {
            if (continuesHeaders(grid, row, header.column())) {
                next = row + 1;
            } else if (!grid.filled(row).isEmpty()) {
                break;
            }
        }
        return new Listing(
                grid, header.row(), next, header.column(), next, grid.rows().size());
    }

    /** A row of units, symbols or second lines. */
    private static boolean continuesHeaders(Grid grid, int row, int keyColumn) {
        String key =
                Names.plain(HeaderText.unbracketed(grid.cell(row, keyColumn).text()));
        List<Cell> cells = grid.filled(row).stream()
                .filter(cell -> cell.column() != keyColumn)
                .toList();
        boolean hasUnit = cells.stream().anyMatch(cell -> Unit.isKnown(HeaderText.unbracketed(cell.text())));
        return isWordy(grid, row) && key.matches("|units?:?|text") && (hasUnit || (key.isEmpty() && cells.size() > 1));
    }

    private static boolean isTitle(Grid grid, Cell header) {
        return grid.filled(header.row()).size() < 3
                && (grid.filled(header.row() + 1).size() != 2 || isWordy(grid, header.row() + 1));
    }

    /** Whether no cell of a row starts as a number does. */
    static boolean isWordy(Grid grid, int row) {
        for (int column = 0; column < grid.width(row); column++) {
            String text = grid.text(row, column);
            if (!text.isEmpty() && Character.isDigit(text.charAt(0)) && !text.startsWith("1/m")) {
                return false;
            }
        }
        return true;
    }

    private static Optional<Cell> keyHeader(Grid grid, int row, Column key) {
        String wanted = Names.plain(key.name());
        return grid.filled(row).stream()
                .filter(cell -> Names.plain(cell.text()).equals(wanted))
                .findFirst();
    }
}
