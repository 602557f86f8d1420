package org.wythe.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.wythe.grid.Cell;
import org.wythe.grid.Grid;
import org.wythe.grid.Names;
import org.wythe.grid.Problem;

/**
 * Tells a schedule's walls from the headings, totals and notes among and below them. Each that is left out is
 * reported.
 */
final class WallRows {
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub[- ]?)?totals?:?|sum:?");
    private static final Pattern NAME_OF_WALL = Pattern.compile("(?i)(?!notes?\\b|rev)(?=.*\\d)\\S++( \\S++)?(?<!:)");

    private WallRows() {}

    /** The key cells of the walls. */
    static List<Cell> walls(MatchedTable sheet, Consumer<Problem> problems) {
        Grid grid = sheet.listing().grid();
        List<Cell> keys = sheet.listing().keys();
        int last = keys.size() - 1;
        while (last >= 0 && (isTotal(keys.get(last)) || !hasData(sheet, keys.get(last)))) {
            last--;
        }
        List<Cell> walls = new ArrayList<>();
        boolean below = false;
        for (int i = 0; i < keys.size(); i++) {
            Cell key = keys.get(i);
            List<Cell> cells = grid.filled(key.row());
            if (sheet.isHeaders(key.row())) {
                problems.accept(Problem.error(
                        key,
                        "Another table starts here, with no ID header, so no row below it was"
                                + " calculated. Head the column that names its walls \"ID\"."));
                break;
            }
            boolean note = cells.size() == 1
                    && isProse(grid, cells.get(0))
                    && (cells.get(0).column() == key.column() || (key.isBlank() && !hasData(sheet, key)));
            below |= i > last
                    && last >= 0
                    && (note || key.row() > keys.get(i - 1).row() + 1);
            if (note
                    || isTotal(key)
                    || (below
                            && (!NAME_OF_WALL.matcher(key.text()).matches()
                                    || key.text().matches("\\d{1,2}[.)]?")))) {
                problems.accept(Problem.warning(
                        cells.get(0),
                        Names.quoted(cells.get(0).text())
                                + " was taken for a note or heading, so its row was not calculated"
                                + " and changes nothing. If it is a wall, fill in its row."));
            } else {
                walls.add(key);
            }
        }
        return walls;
    }

    private static boolean isTotal(Cell key) {
        return TOTAL.matcher(key.text()).matches();
    }

    private static boolean isProse(Grid grid, Cell cell) {
        return grid.formatting().around(cell.row(), cell.column()).width() > 2
                || !NAME_OF_WALL.matcher(cell.text()).matches();
    }

    private static boolean hasData(MatchedTable sheet, Cell key) {
        return sheet.entries(key.row()).stream().anyMatch(Entry::isReadable);
    }
}
