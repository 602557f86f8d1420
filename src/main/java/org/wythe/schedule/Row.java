package org.wythe.schedule;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wythe.calc.Place;
import org.wythe.calc.Unused;
import org.wythe.grid.Cell;
import org.wythe.grid.Problem;

/**
 * The inputs of one calculation, own and inherited, read and found plausible.
 *
 * @param key its ID cell
 * @param filled by the name of the column
 * @param strays its filled cells that the kind is not given
 * @param sources the sheets that it draws on
 * @param problems errors in its cells, and warnings of how they were read
 */
public record Row(Cell key, Map<String, Filled> filled, List<Stray> strays, Sources sources, List<Problem> problems) {

    /** Tells where a value that the row lacks would go. */
    public interface Sources {
        /** The blank cell under the column's header, if a sheet has that header. */
        Optional<Cell> blank(Column column);

        /** The name of the row of Sites or Masonry that it takes. */
        default Optional<Cell> named(Home home) {
            return Optional.empty();
        }
    }

    /**
     * A cell that reading has already set aside.
     *
     * @param foreign its value, if it is under a column of another kind
     */
    public record Stray(
            Cell cell,
            String header,
            Unused.Why why,
            String reason,
            @Nullable Filled foreign) {}

    /**
     * A cell under one of the kind's columns.
     *
     * @param typed as typed, with the unit that applies
     * @param basis whether its header says that it is factored, or ""
     * @param si its number, or NaN
     */
    public record Filled(
            Column column,
            Cell cell,
            String typed,
            String basis,
            double si,
            @Nullable Choice choice) {
        private static final String STAND_IN = "?";

        public Filled(Column column, Cell cell, String typed, double si, @Nullable Choice choice) {
            this(column, cell, typed, "", si, choice);
        }

        boolean isStandIn() {
            return STAND_IN.equals(typed);
        }

        /** A likely value, which lets a row that lacks one be worked on to learn what else it lacks. */
        public static Filled standIn(Column column, Cell cell) {
            if (column instanceof NumberColumn number) {
                return new Filled(
                        column,
                        cell,
                        STAND_IN,
                        number.prefix().isEmpty()
                                ? number.unit().toSi(number.range().middle())
                                : 2,
                        null);
            }
            List<? extends Choice> choices = column instanceof ChoiceColumn<?> choice ? choice.choices() : List.of();
            return new Filled(
                    column,
                    cell,
                    STAND_IN,
                    Double.NaN,
                    choices.stream()
                            .max(Comparator.comparing(Choice::isTypical))
                            .orElse(null));
        }
    }

    Row withStandIns(List<Column> columns) {
        Map<String, Filled> more = new LinkedHashMap<>(filled);
        columns.forEach(column -> more.put(column.name(), Filled.standIn(column, key)));
        return new Row(key, more, strays, sources, problems);
    }

    static Place place(Cell cell) {
        return new Place(cell.sheet(), cell.address());
    }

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
        return entry != null ? Optional.of(entry.cell()) : sources.blank(column);
    }

    /** Cites the cell that cures it, or else the row that needs the column. */
    Problem missing(Column column) {
        String wanted = column.declaration().meaning() + " (" + column.accepts() + ").";
        return locate(column)
                .map(cell -> Problem.error(cell, column.name() + " is blank, and has no default. Enter the " + wanted))
                .orElseGet(() -> Problem.error(
                        sources.named(column.declaration().home()).orElse(key),
                        column.name() + " is missing, and has no default. Add a column headed \"" + column.header()
                                + "\" for the " + wanted));
    }

    Row with(List<Setting> settings) {
        if (settings.isEmpty()) {
            return this;
        }
        Map<String, Filled> more = new LinkedHashMap<>(filled);
        settings.forEach(each ->
                more.put(each.column().name(), new Filled(each.column(), key, each.typed(), each.si(), each.choice())));
        return new Row(key, more, strays, sources, problems);
    }

    boolean hasStandIns() {
        return filled.values().stream().anyMatch(Filled::isStandIn)
                || problems.stream().anyMatch(Problem::isError);
    }
}
