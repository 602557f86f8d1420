package org.wythe.workbook.tabs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.wythe.grid.Cell;
import org.wythe.grid.Grid;
import org.wythe.grid.Names;
import org.wythe.schedule.Column;
import org.wythe.schedule.Home;

/**
 * The names on a sheet of Sites or Masonry, for a new schedule to choose from.
 *
 * @param range where they stand, with room for more
 * @param headers of a sheet that the user already has, in plain form and without units
 * @param names on such a sheet
 */
record NameList(String range, List<String> headers, List<String> names) {
    static final NameList NONE = new NameList("", List.of(), List.of());

    private static final int ROOM = 200;

    static NameList added(String sheet) {
        return new NameList(under(new Cell(sheet, 0, 0, "")), List.of(), List.of());
    }

    static List<NameList> in(List<Grid> grids, Home home) {
        List<NameList> lists = new ArrayList<>();
        for (Grid grid : grids) {
            if (Names.plain(grid.name()).startsWith(Names.plain(home.sheet()))) {
                IntStream.range(0, grid.rows().size())
                        .mapToObj(grid::filled)
                        .filter(row -> row.size() > 2)
                        .flatMap(List::stream)
                        .filter(cell -> cell.text().equalsIgnoreCase(Column.NAME.name()))
                        .findFirst()
                        .ifPresent(header -> lists.add(read(grid, header)));
            }
        }
        return lists;
    }

    /** Whether it has rows, and some columns. Density stands for the unit weight. */
    boolean serves(List<String> columns) {
        return !names.isEmpty()
                && columns.stream()
                        .map(Names::plain)
                        .allMatch(name ->
                                headers.contains(name) || (name.equals("unitweight") && headers.contains("density")));
    }

    /** The name that a sample row uses: its own, or else the first that the user has. */
    String nearest(String wanted) {
        return wanted.isEmpty() || names.isEmpty() || names.contains(wanted) ? wanted : names.get(0);
    }

    private static NameList read(Grid grid, Cell header) {
        return new NameList(
                under(header),
                grid.filled(header.row()).stream()
                        .map(cell -> Names.plain(cell.text().replaceFirst("[(\\[].*", "")))
                        .toList(),
                IntStream.range(header.row() + 1, grid.rows().size())
                        .mapToObj(row -> grid.text(row, header.column()))
                        .filter(name -> !name.isEmpty())
                        .toList());
    }

    private static String under(Cell header) {
        String column = "$" + Cell.letters(header.column()) + "$";
        return Content.quoted(header.sheet()) + "!" + column + (header.row() + 2) + ":" + column
                + (header.row() + ROOM);
    }
}
