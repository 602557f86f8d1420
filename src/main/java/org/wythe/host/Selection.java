package org.wythe.host;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.wythe.grid.Cell;
import org.wythe.results.Member;
import org.wythe.results.Results;

/** The cell that the user has selected, by its row and column on the sheet, counted from 0. */
public record Selection(String sheet, int row, int column) {
    /** Whether it is in a wall's row, or in its column where the table has one wall to a column. */
    public boolean isInLineWith(Cell id) {
        return id.sheet().equals(sheet) && id.row() == (id.turned() ? column : row);
    }

    /** The ID cell of the wall that is meant. Of several tables in line, it is the last that starts by this cell. */
    public Optional<Cell> wall(Results results) {
        List<Cell> inLine = results.schedules().stream()
                .flatMap(schedule -> schedule.members().stream())
                .map(Member::key)
                .filter(this::isInLineWith)
                .sorted(Comparator.comparingInt(Selection::sheetRow).thenComparingInt(Selection::sheetColumn))
                .toList();
        return inLine.stream()
                .filter(id -> sheetRow(id) <= row && sheetColumn(id) <= column)
                .reduce((earlier, later) -> later)
                .or(() -> inLine.stream().findFirst());
    }

    private static int sheetRow(Cell cell) {
        return cell.turned() ? cell.column() : cell.row();
    }

    private static int sheetColumn(Cell cell) {
        return cell.turned() ? cell.row() : cell.column();
    }
}
