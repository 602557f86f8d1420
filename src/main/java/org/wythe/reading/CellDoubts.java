package org.wythe.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.wythe.grid.Cell;
import org.wythe.grid.Doubt;
import org.wythe.grid.Grid;
import org.wythe.grid.Problem;
import org.wythe.schedule.Column;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.TextColumn;
import org.wythe.units.Unit;

/** Reports the cells of a row that may not be what they seem: hidden, struck through, relabelled or out of date. */
final class CellDoubts {
    private CellDoubts() {}

    static List<Problem> of(MatchedTable table, int row) {
        Grid grid = table.listing().grid();
        int headers = table.listing().headerRow();
        if (grid.formatting().hiddenColumns().isEmpty()
                && IntStream.range(0, Listing.reach(grid, row))
                        .allMatch(column -> grid.doubts(row, column).isEmpty()
                                && grid.doubts(headers, column).isEmpty())) {
            return List.of();
        }
        List<Problem> problems = new ArrayList<>();
        List<Entry> entries = table.entries(row);
        boolean allStruck = entries.size() > 1
                && entries.stream()
                        .allMatch(
                                entry -> grid.doubts(row, entry.cell().column()).contains(Doubt.STRUCK));
        if (allStruck) {
            problems.add(Problem.warning(
                    entries.get(0).cell(),
                    "This row is struck through. It was used all the same: delete it if it is not wanted."));
        }
        for (Entry entry : entries) {
            Cell cell = entry.cell();
            if (grid.formatting().hiddenColumns().contains(cell.column())
                    && !entry.column().equals(Column.DESCRIPTION)) {
                problems.add(Problem.warning(
                        grid.cell(headers, cell.column()),
                        entry.column().name() + " is hidden. It was used all the same: delete its "
                                + (cell.turned() ? "row" : "column") + " if it is not wanted."));
            }
            if (grid.doubts(headers, cell.column()).contains(Doubt.STRUCK)) {
                problems.add(Problem.warning(
                        grid.cell(headers, cell.column()),
                        "This header is struck through. Its values were used all the same:"
                                + " delete them if they are not wanted."));
            }
            for (Doubt doubt : grid.doubts(row, cell.column())) {
                if (isError(doubt, entry.column())) {
                    problems.add(Problem.error(cell, doubt.message()));
                } else if (doubt.weight() == Doubt.Weight.ERROR
                        || (doubt.weight() == Doubt.Weight.WARNING && !(allStruck && doubt.equals(Doubt.STRUCK)))) {
                    problems.add(Problem.warning(cell, doubt.message()));
                }
            }
        }
        return problems;
    }

    private static boolean isError(Doubt doubt, Column column) {
        return switch (doubt.weight()) {
            case WARNING -> false;
            case ERROR -> !isFreeText(column);
            case SCALE -> column instanceof NumberColumn;
            case LABEL ->
                column instanceof NumberColumn number
                        && number.prefix().isEmpty()
                        && !(number.unit() == Unit.RATIO && number.range().whole());
        };
    }

    private static boolean isFreeText(Column column) {
        return column instanceof TextColumn text && !text.isReference();
    }
}
