package org.wythe.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.wythe.grid.Cell;
import org.wythe.grid.Grid;
import org.wythe.grid.Names;
import org.wythe.grid.Problem;
import org.wythe.schedule.NumberColumn;

/**
 * Tells a schedule's walls from the headings, totals and notes among and below them. Each that is left out is
 * reported.
 */
final class WallRows {
    private static final String SUM = "(?:(?:grand |sub[- ]?)?totals?|sum|count|average)";
    private static final Pattern TOTAL = Pattern.compile("(?i)" + SUM + "(?: ?[:=] ?\\d*+)?");

    /** A group's total, as "Level 1 total" or as "Level 1: 12" with its count. A wall could be called so too. */
    private static final Pattern LIKE_TOTAL = Pattern.compile("(?is)" + SUM + "\\b.*|.*\\b" + SUM + ":?|.+: \\d++");

    private static final Pattern NAME_OF_WALL = Pattern.compile("(?i)(?!notes?\\b|rev)(?=.*\\d)\\S++( \\S++)?(?<!:)");
    private static final Pattern GROUP = Pattern.compile(
            "(?i)(?:level|lvl|floor|stor(?:e?y)|basement|block|building|zone|area|stage|phase|grid|plot|lot|house"
                    + "|sheet|page|group|type)\\b.*|.*\\b(?:floor|level|stor(?:e?y))");

    /** A level's heading, unless the walls are named so too. */
    private static final Pattern LEVEL = Pattern.compile("L\\d{1,2}");

    private WallRows() {}

    /** The key cells of the walls. */
    static List<Cell> walls(MatchedTable sheet, Consumer<Problem> problems) {
        Grid grid = sheet.listing().grid();
        List<Cell> keys = sheet.listing().keys();
        int last = keys.size() - 1;
        while (last >= 0 && (saysTotal(keys.get(last).text()) || !hasData(sheet, keys.get(last)))) {
            last--;
        }
        List<Cell> walls = new ArrayList<>();
        boolean hasLevels =
                keys.stream().filter(key -> LEVEL.matcher(key.text()).matches()).noneMatch(key -> hasData(sheet, key));
        int group = 0;
        boolean below = false;
        for (int i = 0; i < keys.size(); i++) {
            Cell key = keys.get(i);
            List<Cell> cells = grid.filled(key.row());
            if (sheet.isHeaders(key.row())) {
                problems.accept(Problem.skipped(
                        key,
                        "Another table starts here, with no ID header, so no row below it was"
                                + " calculated. Head the column that names its walls \"ID\"."));
                break;
            }
            boolean note = cells.size() == 1
                    && (isProse(grid, cells.get(0))
                            || (hasLevels && LEVEL.matcher(key.text()).matches()))
                    && (cells.get(0).column() == key.column() || (key.isBlank() && !hasData(sheet, key)));
            below |= i > last
                    && last >= 0
                    && (note || key.row() > keys.get(i - 1).row() + 1);
            boolean total = isTotal(sheet, key.row(), walls)
                    || (key.isBlank() && isTotal(sheet, key.row(), walls.subList(group, walls.size())));
            if (note || total || (below && isFootnote(key, cells) && !hasData(sheet, key))) {
                problems.accept(Problem.warning(
                        cells.get(0),
                        Names.quoted(cells.get(0).text()) + " was taken for a " + (total ? "total" : "note or heading")
                                + ", so its row was not calculated and changes nothing. If it is a wall, "
                                + (total ? "give it another ID." : "fill in its row.")));
                group = walls.size();
            } else {
                walls.add(key);
            }
        }
        return walls;
    }

    static boolean saysTotal(String text) {
        return TOTAL.matcher(text).matches();
    }

    /** A total has only numbers, and says what it is or else adds up the walls. */
    static boolean isTotal(MatchedTable sheet, int row, List<Cell> walls) {
        Grid grid = sheet.listing().grid();
        String key = grid.shown(row, sheet.listing().keyColumn()).text();
        String label = key.isEmpty() ? grid.filled(row).get(0).text() : key;
        boolean like = LIKE_TOTAL.matcher(label).matches();
        boolean counts = walls.size() > 1
                && key.equals(Integer.toString(walls.size()))
                && !key.equals(walls.get(walls.size() - 1).text());
        if (!like && !counts && !key.isEmpty()) {
            return false;
        }
        List<Entry> values = values(sheet, row);
        if (values.stream().anyMatch(entry -> !(entry.column() instanceof NumberColumn))) {
            return false;
        }
        int usual = walls.isEmpty() ? 0 : values(sheet, walls.get(0).row()).size();
        if (saysTotal(label) || (like && values.size() < usual - 1)) {
            return true;
        }
        // Without a name for it, a total is of two walls at least, or it would be a copy of one.
        return (values.size() < usual ? like || walls.size() > 1 : walls.size() > 1 && !counts)
                && !values.isEmpty()
                && values.stream().allMatch(entry -> isSum(grid, entry.cell(), walls));
    }

    private static boolean isSum(Grid grid, Cell cell, List<Cell> walls) {
        double total = number(cell.text());
        double sum = 0;
        for (int i = 0; i < walls.size() && total > 0 && sum <= 2 * total; i++) {
            sum += number(grid.shown(walls.get(i).row(), cell.column()).text());
        }
        return sum > 0 && Math.abs(total - sum) <= 1e-3 * sum;
    }

    private static double number(String text) {
        String figures = text.replaceFirst("(?s)[^\\d.,].*", "").replace(',', '.');
        return figures.matches("\\d++(?:\\.\\d++)?") ? Double.parseDouble(figures) : 0;
    }

    private static List<Entry> values(MatchedTable sheet, int row) {
        return sheet.entries(row).stream().filter(Entry::isReadable).toList();
    }

    private static boolean isFootnote(Cell key, List<Cell> cells) {
        return (!NAME_OF_WALL.matcher(key.text()).matches() || key.text().matches("\\d{1,2}[.)]?"))
                && cells.stream().filter(cell -> Listing.isNumber(cell.text())).count() < 4;
    }

    private static boolean isProse(Grid grid, Cell cell) {
        return grid.formatting().around(cell.row(), cell.column()).width() > 2
                || !NAME_OF_WALL.matcher(cell.text()).matches()
                || GROUP.matcher(cell.text()).matches();
    }

    private static boolean hasData(MatchedTable sheet, Cell key) {
        return sheet.entries(key.row()).stream().anyMatch(Entry::isReadable);
    }
}
