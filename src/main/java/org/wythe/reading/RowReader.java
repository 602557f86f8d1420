package org.wythe.reading;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.wythe.calc.Unused.Why;
import org.wythe.grid.BadInput;
import org.wythe.grid.Cell;
import org.wythe.grid.Names;
import org.wythe.grid.Problem;
import org.wythe.schedule.Choice;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.Column;
import org.wythe.schedule.Home;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Row;

/** Reads every cell of one calculation and finds it plausible, whether or not the method will use it. */
final class RowReader {
    private static final String LEFT_OUT = "Left out by the engineer.";

    private final Catalogue catalogue;
    private final Map<String, Row.Filled> filled = new LinkedHashMap<>();
    private final List<Row.Stray> strays;
    private final List<Problem> problems = new ArrayList<>();

    /** The schedule's own row, then those that it names. */
    private record Lines(List<TableRow> lines) implements Row.Sources {
        /** A shared row is the better place for what belongs on it. */
        @Override
        public Optional<Cell> blank(Column column) {
            return Stream.concat(shared(column.declaration().home()), lines.stream())
                    .flatMap(line -> line.cell(column).stream())
                    .findFirst();
        }

        @Override
        public Optional<Cell> named(Home home) {
            return shared(home).map(TableRow::key).findFirst();
        }

        private Stream<TableRow> shared(Home home) {
            return lines.stream()
                    .skip(1)
                    .filter(line -> home != Home.SCHEDULE
                            && Recogniser.isOf(home, line.sheet().listing().grid()));
        }
    }

    /** @param strays the cells that have been set aside so far */
    RowReader(Catalogue catalogue, List<Row.Stray> strays) {
        this.catalogue = catalogue;
        this.strays = new ArrayList<>(strays);
    }

    static Row.Stray leftOut(Entry entry) {
        return new Row.Stray(entry.cell(), entry.column().name(), Why.LEFT_OUT, LEFT_OUT, null);
    }

    static Row.Stray notNeeded(Entry entry, String reason) {
        return new Row.Stray(entry.cell(), entry.column().name(), Why.NOT_NEEDED, reason, null);
    }

    /** @param lines the schedule's own row, then those that it names */
    Row read(List<TableRow> lines, List<Entry> entries, Ignored ignored) {
        lines.forEach(line -> problems.addAll(line.ignored()));
        problems.addAll(lines.get(0).oddities());
        entries.forEach(this::read);
        for (TableRow line : lines.stream().distinct().toList()) {
            Ignored here = ignored.and(line);
            line.sheet().others(line.key().row()).forEach(other -> setAside(other, here));
        }
        return new Row(lines.get(0).key(), filled, strays, new Lines(lines), problems);
    }

    private void read(Entry entry) {
        Column column = entry.column();
        Row.Filled earlier = filled.get(column.name());
        if (earlier != null) {
            problems.add(Problem.error(
                    entry.cell(),
                    column.name() + " is given here and also in "
                            + earlier.cell().place()
                            + ". Give it once: a row holds one wall, and feet and inches share one cell."));
            return;
        }
        try {
            filled.put(column.name(), value(entry, problems::add));
        } catch (BadInput fault) {
            problems.addAll(fault.problems());
            filled.put(column.name(), Row.Filled.standIn(column, entry.cell()));
        }
    }

    private void setAside(OtherCell other, Ignored ignored) {
        String header = other.header().header().text();
        Catalogue.Match foreign = other.header().foreign();
        Optional<Problem> objection = other.header().objection(other.cell(), catalogue, other.style());
        if (ignored.covers(other.header()) && (foreign != null || objection.isPresent())) {
            strays.add(new Row.Stray(other.cell(), header, Why.LEFT_OUT, LEFT_OUT, null));
        } else if (objection.isPresent()) {
            problems.add(objection.get());
        } else if (foreign != null) {
            strays.add(new Row.Stray(
                    other.cell(),
                    header,
                    Why.NOT_NEEDED,
                    "",
                    foreignValue(new Entry(foreign.column(), other.cell(), foreign.unit(), other.style()))));
        } else {
            strays.add(new Row.Stray(
                    other.cell(),
                    header,
                    Why.OWN,
                    header.isEmpty() ? "Its column has no header." : "A column of the engineer's own.",
                    null));
        }
    }

    /** One that cannot be read has no value, so that it never passes for a neutral one. */
    private static Row.Filled foreignValue(Entry entry) {
        try {
            return value(entry, warning -> {});
        } catch (BadInput unreadable) {
            return new Row.Filled(
                    entry.column(),
                    entry.cell(),
                    entry.cell().text(),
                    entry.cell().text().equals("0") ? 0 : Double.NaN,
                    null);
        }
    }

    private static Row.Filled value(Entry entry, Consumer<Problem> warnings) {
        Column column = entry.column();
        return new Row.Filled(
                column,
                entry.cell(),
                entry.echo(),
                entry.basis(),
                column instanceof NumberColumn number
                        ? new NumberReader(number).read(entry, warnings).si()
                        : Double.NaN,
                column instanceof ChoiceColumn<?> choice ? choice(choice, entry.cell()) : null);
    }

    private static Choice choice(ChoiceColumn<?> column, Cell cell) {
        return column.find(cell.text())
                .orElseThrow(() -> new BadInput(Problem.error(
                        cell,
                        column.name() + " is " + Names.quoted(cell.text()) + ", which is not known. Use "
                                + column.accepts() + ".")));
    }
}
