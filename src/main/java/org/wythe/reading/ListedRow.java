package org.wythe.reading;

import java.util.List;
import java.util.stream.Stream;
import org.wythe.calc.Input;
import org.wythe.calc.Origin;
import org.wythe.grid.Cell;
import org.wythe.grid.Problem;
import org.wythe.schedule.Column;

/** A row of a schedule. Its cells are read on demand, so that a fault in one stops no other. */
public final class ListedRow {
    private final TableRow line;
    private final Variants variants;

    ListedRow(TableRow line, Variants variants) {
        this.line = line;
        this.variants = variants;
    }

    /** Its ID cell. */
    public Cell key() {
        return line.key();
    }

    public String description() {
        return line.cell(Column.DESCRIPTION).map(Cell::text).orElse("");
    }

    /** Its cells under known headers, as typed, whether or not they can be read. */
    public List<Input> entered() {
        return line.entries().stream()
                .filter(entry -> !List.of(Column.ID, Column.DESCRIPTION).contains(entry.column()))
                .map(entry -> new Input(
                        entry.column().name(),
                        entry.echo(),
                        Origin.INPUT,
                        entry.cell().place(),
                        Double.NaN))
                .toList();
    }

    /** What is amiss in the row as a whole, whatever its variant. */
    public List<Problem> problems() {
        return Stream.concat(line.ignored().stream(), line.oddities().stream()).toList();
    }

    /** Throws {@link BadInput} for a bad list. */
    public List<Variant> variants() {
        return variants.of(line);
    }
}
