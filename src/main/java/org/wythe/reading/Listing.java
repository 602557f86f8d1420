package org.wythe.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.wythe.grid.Cell;
import org.wythe.grid.Formatting;
import org.wythe.grid.Grid;
import org.wythe.grid.Names;
import org.wythe.schedule.Column;

/**
 * A table on a sheet. Titles may stand above it, and more tables below.
 *
 * @param key the column that names its rows, however it is headed
 * @param band the rows of its headers and units, starting with that of its key's header
 * @param first its first row of entries
 * @param end the row after its last
 * @param declared the units that its sheet's titles and notes speak of, with the cell of each
 */
public record Listing(
        Grid grid, Column key, List<Integer> band, int keyColumn, int first, int end, Map<String, Cell> declared) {
    int headerRow() {
        return band.get(0);
    }

    /** The first table with the key's own header. A title such as "Name: ..." is passed over for a wider row. */
    static Optional<Listing> find(Grid grid, Column key) {
        return firstHeader(grid, key, header -> !isTitle(grid, header))
                .or(() -> firstHeader(grid, key, header -> true))
                .map(cell -> under(grid, key, cell));
    }

    private static Optional<Cell> firstHeader(Grid grid, Column key, Predicate<Cell> test) {
        return IntStream.range(0, grid.rows().size())
                .mapToObj(row -> keyHeader(grid, row, key))
                .flatMap(Optional::stream)
                .filter(test)
                .findFirst();
    }

    /** Every table of Sites or Masonry, so that rows are never read under another table's headers. */
    static List<Listing> all(Grid grid, Column key) {
        List<Listing> all = new ArrayList<>(find(grid, key).stream().toList());
        for (int row = all.isEmpty() ? grid.rows().size() : all.get(0).first;
                row < grid.rows().size();
                row++) {
            Optional<Cell> header = isWordy(grid, row) ? keyHeader(grid, row, key) : Optional.empty();
            if (header.isPresent() && grid.filled(row).size() > 1) {
                Listing next = under(grid, key, header.get());
                all.add(all.remove(all.size() - 1).to(row));
                append(all, next);
                row = next.first - 1;
            }
        }
        return Remarks.applied(grid, all);
    }

    /** A header that is repeated for printing keeps the first one's row of units. */
    static void append(List<Listing> listings, Listing next) {
        Listing above = listings.isEmpty() ? next : listings.get(listings.size() - 1);
        List<List<String>> rows = next.grid.rows();
        boolean repeats = next.band.size() == 1
                && above.grid.turned() == next.grid.turned()
                && above.keyColumn == next.keyColumn
                && above.grid.rows().size() >= next.end
                && rows.get(next.headerRow()).equals(above.grid.rows().get(above.headerRow()));
        listings.add(repeats ? above.over(next.first, next.end) : next);
    }

    /** The key cell of each row that holds anything. The key itself may be blank. */
    List<Cell> keys() {
        return IntStream.range(first, end)
                .filter(row -> IntStream.range(0, grid.width(row))
                        .anyMatch(column -> !grid.text(row, column).isEmpty()))
                .mapToObj(row -> grid.shown(row, keyColumn))
                .map(cell -> key.equals(Column.ID) ? grid.printed(cell) : cell)
                .toList();
    }

    Listing over(int from, int to) {
        return new Listing(grid, key, band, keyColumn, from, to, declared);
    }

    Listing to(int row) {
        return over(Math.min(first, row), row);
    }

    Listing with(Map<String, Cell> units) {
        return new Listing(grid, key, band, keyColumn, first, end, units);
    }

    /** With one wall to a column, the units often follow the values, and remarks follow them. */
    Listing withUnitsLast() {
        for (int row = first + 1; row < end; row++) {
            if (continuesHeaders(grid, row, keyColumn) && hasUnit(grid, row)) {
                boolean last = IntStream.range(row + 1, end).allMatch(line -> isWordy(grid, line));
                List<Integer> rows = new ArrayList<>(band);
                rows.add(row);
                return new Listing(grid, key, rows, keyColumn, first, last ? row : end, declared);
            }
        }
        return this;
    }

    static Listing under(Grid grid, Column key, Cell header) {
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
        List<Integer> band = IntStream.range(header.row(), next).boxed().toList();
        return new Listing(grid, key, band, header.column(), next, grid.rows().size(), Map.of());
    }

    /** A row of units, symbols or second lines. */
    private static boolean continuesHeaders(Grid grid, int row, int keyColumn) {
        String key =
                Names.plain(HeaderText.unbracketed(grid.cell(row, keyColumn).text()));
        return isWordy(grid, row)
                && key.matches("|units?:?|text|symbol")
                && (hasUnit(grid, row)
                        || (!key.equals("text") && grid.filled(row).size() > (key.isEmpty() ? 1 : 2)));
    }

    private static boolean hasUnit(Grid grid, int row) {
        return grid.filled(row).stream().map(Cell::text).anyMatch(HeaderText::isUnit);
    }

    static boolean isTitle(Grid grid, Cell header) {
        return grid.filled(header.row()).size() < 3
                && (grid.filled(header.row() + 1).size() != 2 || isWordy(grid, header.row() + 1));
    }

    /** Whether no cell of a row starts as a number does. */
    static boolean isWordy(Grid grid, int row) {
        return IntStream.range(0, grid.width(row)).noneMatch(column -> isNumber(grid.text(row, column)));
    }

    static boolean isNumber(String text) {
        return !text.isEmpty() && Character.isDigit(text.charAt(0)) && !text.startsWith("1/m");
    }

    /** The column after a row's last, counting cells that are merged into it. */
    static int reach(Grid grid, int row) {
        int reach = grid.width(row);
        for (Formatting.Area area : grid.formatting().merged().getOrDefault(row, List.of())) {
            reach = grid.text(area.top(), area.left()).isEmpty() ? reach : Math.max(reach, area.right() + 1);
        }
        return reach;
    }

    private static Optional<Cell> keyHeader(Grid grid, int row, Column key) {
        String wanted = Names.plain(key.name());
        return grid.filled(row).stream()
                .filter(cell -> Names.plain(cell.text()).equals(wanted))
                .findFirst();
    }
}
