package org.wythe.schedule;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wythe.grid.Cell;
import org.wythe.grid.Problem;

/**
 * The inputs of one calculation, own and inherited, read and found plausible.
 *
 * @param key its ID cell
 * @param filled by the name of the column
 * @param blanks where a value of a column would go, if a sheet has its header
 * @param warnings how its cells were read, where that may be a surprise
 */
public record Row(
        Cell key, Map<String, Filled> filled, Function<Column, Optional<Cell>> blanks, List<Problem> warnings) {

    /**
     * A cell under one of the kind's columns.
     *
     * @param typed as typed, with the unit that applies
     * @param si its number, or NaN
     */
    public record Filled(
            Column column,
            Cell cell,
            String typed,
            double si,
            @Nullable Choice choice) {}

    @Nullable
    Filled get(Column column) {
        return filled.get(column.name());
    }

    boolean isOwn(Cell cell) {
        return cell.row() == key.row() && cell.sheet().equals(key.sheet());
    }

    /** The cell to mend for a column: the filled one, or else where a value would go. */
    Optional<Cell> locate(Column column) {
        Filled entry = get(column);
        return entry != null ? Optional.of(entry.cell()) : blanks.apply(column);
    }
}
