package org.wythe.reading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.wythe.grid.Cell;
import org.wythe.grid.Formatting;
import org.wythe.grid.Grid;
import org.wythe.grid.IdHeader;
import org.wythe.schedule.Column;

/**
 * The cells of one row that could be headers.
 *
 * @param keys those that could head the walls' names, from left to right
 * @param labels those that name an input
 */
record Landmarks(List<Cell> keys, List<Label> labels) {
    static final Landmarks NONE = new Landmarks(List.of(), List.of());

    record Label(Cell cell, Column column) {}

    /** By row, for the rows that have any. */
    static NavigableMap<Integer, Landmarks> of(Grid grid, Vocabulary vocabulary) {
        NavigableMap<Integer, Landmarks> all = new TreeMap<>();
        Map<String, Optional<Column>> inputs = new HashMap<>();
        for (int row = 0; row < grid.rows().size(); row++) {
            Landmarks found = new Landmarks(new ArrayList<>(), new ArrayList<>());
            for (int column = 0; column < Listing.reach(grid, row); column++) {
                Cell cell = grid.shown(row, column);
                if (cell.isBlank() || !Character.isLetter(cell.text().charAt(0))) {
                    continue;
                }
                Formatting.Area area = grid.formatting().around(row, column);
                if (area.left() == column && area.top() == row && IdHeader.rank(cell.text()) < IdHeader.NONE) {
                    found.keys.add(cell);
                } else if (area.left() == column) {
                    inputs.computeIfAbsent(cell.text(), vocabulary::input)
                            .ifPresent(input -> found.labels.add(new Label(cell, input)));
                }
            }
            if (!found.equals(NONE)) {
                all.put(row, found);
            }
        }
        return all;
    }

    /** The likeliest, so that a real ID wins over a Mark or a Ref. */
    Optional<Cell> key() {
        return keys.stream().min(Comparator.comparingInt(cell -> IdHeader.rank(cell.text())));
    }

    /** Those from one column up to another. */
    Landmarks between(int left, int end) {
        return new Landmarks(
                keys.stream()
                        .filter(cell -> left <= cell.column() && cell.column() < end)
                        .toList(),
                labels.stream()
                        .filter(label -> left <= label.cell.column() && label.cell.column() < end)
                        .toList());
    }

    List<Column> columns() {
        return labels.stream().map(Label::column).distinct().toList();
    }
}
