package org.wythe.reading;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wythe.grid.BadInput;
import org.wythe.grid.Cell;
import org.wythe.grid.Names;
import org.wythe.grid.Problem;
import org.wythe.schedule.Choice;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.Column;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Row;

/** Reads every cell of one calculation and finds it plausible, whether or not the method will use it. */
final class RowReader {
    private final Map<String, Row.Filled> filled = new LinkedHashMap<>();
    private final List<Problem> problems = new ArrayList<>();
    private final List<Problem> warnings = new ArrayList<>();

    private RowReader() {}

    /**
     * Throws {@link BadInput} with every bad cell.
     *
     * @param lines the schedule's own row, then those that it names
     */
    static Row read(List<TableRow> lines, List<Entry> entries) {
        RowReader reader = new RowReader();
        lines.forEach(line -> line.ignored()
                .forEach(problem -> (problem.isError() ? reader.problems : reader.warnings).add(problem)));
        reader.warnings.addAll(lines.get(0).oddities());
        for (Entry entry : entries) {
            try {
                reader.read(entry);
            } catch (BadInput fault) {
                reader.problems.addAll(fault.problems());
            }
        }
        if (!reader.problems.isEmpty()) {
            throw new BadInput(reader.problems);
        }
        return new Row(
                lines.get(0).key(),
                reader.filled,
                column -> lines.stream()
                        .flatMap(line -> line.cell(column).stream())
                        .findFirst(),
                reader.warnings);
    }

    private void read(Entry entry) {
        Column column = entry.column();
        Row.Filled earlier = filled.get(column.name());
        if (earlier != null) {
            throw new BadInput(Problem.error(
                    entry.cell(),
                    column.name() + " is given here and also in "
                            + earlier.cell().place()
                            + ". Give it once: a row holds one wall, and feet and inches share one cell."));
        }
        filled.put(
                column.name(),
                new Row.Filled(
                        column,
                        entry.cell(),
                        entry.echo(),
                        column instanceof NumberColumn number
                                ? new NumberReader(number)
                                        .read(entry, warnings::add)
                                        .si()
                                : Double.NaN,
                        column instanceof ChoiceColumn<?> choice ? choice(choice, entry.cell()) : null));
    }

    private static Choice choice(ChoiceColumn<?> column, Cell cell) {
        return column.find(cell.text())
                .orElseThrow(() -> new BadInput(Problem.error(
                        cell,
                        column.name() + " is " + Names.quoted(cell.text()) + ", which is not known. Use "
                                + column.accepts() + ".")));
    }
}
