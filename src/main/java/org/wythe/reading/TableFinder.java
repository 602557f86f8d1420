package org.wythe.reading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.wythe.grid.Cell;
import org.wythe.grid.Formatting.Area;
import org.wythe.grid.Grid;
import org.wythe.grid.IdHeader;
import org.wythe.schedule.Column;

/** Finds every table on a sheet: below or beside another, with one wall to a row or one to a column. */
final class TableFinder {
    private static final int LAST_COLUMN = 1 << 14;

    /** So many known headers in a line make a table, even without an ID. */
    private static final int ENOUGH = 3;

    private final Grid grid;
    private final Vocabulary vocabulary;
    private final NavigableMap<Integer, Landmarks> marks;
    private final NavigableMap<Integer, Start> starts = new TreeMap<>();
    private final List<Unnamed> unnamed = new ArrayList<>();

    /** Those that have an ID header, and those that cannot be read. */
    record Found(List<Listing> listings, List<Unnamed> unnamed) {}

    /** Known headers with values, but with no ID header of their own. */
    record Unnamed(Cell start, List<Column> columns) {}

    private enum Lie {
        ROWS,
        COLUMNS,
        NO_KEY
    }

    private record Start(Lie lie, Cell key) {}

    private TableFinder(Grid grid, Vocabulary vocabulary) {
        this.grid = grid;
        this.vocabulary = vocabulary;
        this.marks = Landmarks.of(grid, vocabulary);
    }

    static Found find(Grid grid, Vocabulary vocabulary) {
        Found found = new TableFinder(grid, vocabulary).find();
        return new Found(Remarks.applied(grid, found.listings), found.unnamed);
    }

    private Found find() {
        for (Integer row = marks.ceilingKey(0); row != null; ) {
            row = marks.ceilingKey(examine(row));
        }
        if (starts.values().stream().allMatch(start -> start.lie == Lie.NO_KEY)) {
            Listing.find(grid, Column.ID)
                    .filter(listing -> at(listing.headerRow() + 1).labels().isEmpty())
                    .ifPresent(listing -> starts.put(
                            listing.headerRow(),
                            new Start(Lie.ROWS, grid.cell(listing.headerRow(), listing.keyColumn()))));
        }
        List<Listing> listings = new ArrayList<>();
        starts.forEach((row, start) -> {
            Integer next = starts.higherKey(row);
            int end = next == null ? grid.rows().size() : next;
            if (start.lie == Lie.ROWS) {
                sideBySide(row, start.key, end).forEach(listing -> Listing.append(listings, listing));
            } else if (start.lie == Lie.COLUMNS) {
                Grid turned = grid.turn(new Area(row, start.key.column(), end - 1, LAST_COLUMN));
                Found within = new TableFinder(turned, vocabulary).find();
                within.listings.forEach(listing -> listings.add(listing.withUnitsLast()));
                unnamed.addAll(within.unnamed);
            }
        });
        if (!grid.turned()) {
            findUnnamedColumns();
        }
        return new Found(listings, unnamed);
    }

    /** Notes any table that starts in a row, and returns the next row that could start one. */
    private int examine(int row) {
        Landmarks here = at(row);
        Optional<Cell> key = here.key();
        if (!grid.turned() && here.labels().size() < 2) {
            for (Cell corner : here.keys()) {
                List<Landmarks.Label> below = labelsBelow(corner);
                if (startsColumns(corner, below)) {
                    int top = row;
                    while (at(top - 1)
                                            .between(corner.column(), corner.column() + 1)
                                            .labels()
                                            .size()
                                    == 1
                            && !starts.containsKey(top - 1)) {
                        top--;
                    }
                    starts.put(top, new Start(Lie.COLUMNS, corner));
                    return below.get(below.size() - 1).cell().row() + 1;
                }
            }
        }
        if (key.isPresent() && startsRows(key.get())) {
            starts.put(row, new Start(Lie.ROWS, key.get()));
            return Listing.under(grid, Column.ID, key.get()).first();
        }
        if (here.columns().size() >= ENOUGH && hasValuesBelow(row)) {
            Cell first = key.orElse(grid.shown(
                    row,
                    grid.filled(row).isEmpty() ? 0 : grid.filled(row).get(0).column()));
            boolean alone = numbers(row) == 0;
            if (alone) {
                starts.put(row, new Start(Lie.NO_KEY, first));
            }
            // Among numbers, a few such words are a title block's.
            if (alone || vocabulary.describesWall(here.columns())) {
                unnamed.add(new Unnamed(first, here.columns()));
            }
        }
        return row + 1;
    }

    private boolean startsRows(Cell key) {
        int row = key.row();
        int filled = grid.filled(row).size();
        int labels = IntStream.range(row, Listing.under(grid, Column.ID, key).first())
                .map(line -> at(line).labels().size())
                .sum();
        if (numbers(row) > (starts.isEmpty() ? filled / 4 : 0)) {
            return false;
        }
        if (IdHeader.rank(key.text()) == 0) {
            return labels > 0
                    || (Listing.isWordy(grid, row) && filled > 1 && !(starts.isEmpty() && Listing.isTitle(grid, key)));
        }
        // A title block may have a Ref too.
        return labels >= ENOUGH || (2 * labels >= filled - 1 && (labels > 1 || (labels == 1 && filled == 2)));
    }

    /** Down to the next table. */
    private List<Landmarks.Label> labelsBelow(Cell corner) {
        List<Landmarks.Label> labels = new ArrayList<>();
        for (Landmarks row : marks.tailMap(corner.row(), false).values()) {
            Landmarks under = row.between(corner.column(), corner.column() + 1);
            if (row.columns().size() >= (row.keys().isEmpty() ? ENOUGH : 2)
                    || under.key()
                            .filter(key -> IdHeader.rank(key.text()) <= IdHeader.rank(corner.text()))
                            .isPresent()) {
                break;
            }
            labels.addAll(under.labels());
        }
        return labels;
    }

    private boolean startsColumns(Cell corner, List<Landmarks.Label> labels) {
        Map.Entry<Integer, Start> above = starts.lastEntry();
        int names = above != null && above.getValue().lie == Lie.ROWS
                ? above.getValue().key.column()
                : -1;
        boolean besideWalls = names >= 0
                && names < corner.column()
                && labels.stream()
                        .anyMatch(label -> !grid.text(label.cell().row(), names).isEmpty());
        return labels.size() > 1
                && !besideWalls
                && labels.stream().anyMatch(this::hasNumberBeside)
                && (IdHeader.rank(corner.text()) == 0
                        || vocabulary.describesWall(
                                labels.stream().map(Landmarks.Label::column).toList()));
    }

    /** A second table on the same rows shows itself by repeating headers after an ID header of its own. */
    private List<Listing> sideBySide(int row, Cell key, int end) {
        Landmarks here = at(row);
        List<Integer> edges = new ArrayList<>(List.of(0));
        for (Cell other : here.keys()) {
            Landmarks left = here.between(edges.get(edges.size() - 1), other.column());
            if (left.key().isPresent()
                    && left.between(0, left.keys().get(0).column()).labels().isEmpty()
                    && !Collections.disjoint(
                            left.columns(),
                            here.between(other.column(), LAST_COLUMN).columns())) {
                edges.add(other.column());
            }
        }
        if (edges.size() == 1) {
            return List.of(Listing.under(grid, Column.ID, key).to(end));
        }
        edges.add(LAST_COLUMN);
        return IntStream.range(1, edges.size())
                .mapToObj(i -> Listing.under(
                        grid.within(new Area(Math.max(0, row - 1), edges.get(i - 1), end - 1, edges.get(i) - 1)),
                        Column.ID,
                        here.between(edges.get(i - 1), edges.get(i)).key().orElseThrow()))
                .toList();
    }

    private void findUnnamedColumns() {
        Map<Integer, List<Landmarks.Label>> byColumn = new TreeMap<>();
        marks.forEach((row, found) -> {
            Map.Entry<Integer, Start> start = starts.floorEntry(row);
            if (start == null
                    || (start.getValue().lie != Lie.COLUMNS && !start.getKey().equals(row))) {
                found.labels()
                        .forEach(label -> byColumn.computeIfAbsent(label.cell().column(), column -> new ArrayList<>())
                                .add(label));
            }
        });
        byColumn.values().forEach(labels -> {
            List<Column> columns =
                    labels.stream().map(Landmarks.Label::column).distinct().toList();
            if (columns.size() >= ENOUGH
                    && vocabulary.describesWall(columns)
                    && labels.stream().filter(this::hasNumberBeside).count() > 1) {
                unnamed.add(new Unnamed(labels.get(0).cell(), columns));
            }
        });
    }

    /** A symbol and a unit may come first. */
    private boolean hasNumberBeside(Landmarks.Label label) {
        Cell cell = label.cell();
        int right = grid.formatting().around(cell.row(), cell.column()).right();
        return IntStream.rangeClosed(right + 1, right + 4)
                .anyMatch(column -> Listing.isNumber(grid.text(cell.row(), column)));
    }

    private boolean hasValuesBelow(int row) {
        return IntStream.range(row + 1, grid.rows().size())
                .takeWhile(
                        line -> at(line).labels().size() < 2 || at(line).keys().isEmpty())
                .anyMatch(line -> !Listing.isWordy(grid, line));
    }

    private long numbers(int row) {
        return grid.filled(row).stream()
                .filter(cell -> cell.text().matches("[\\d.,]++"))
                .count();
    }

    private Landmarks at(int row) {
        return marks.getOrDefault(row, Landmarks.NONE);
    }
}
