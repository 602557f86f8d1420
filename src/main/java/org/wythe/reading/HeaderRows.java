package org.wythe.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wythe.grid.Cell;
import org.wythe.grid.Formatting;
import org.wythe.grid.Grid;
import org.wythe.grid.Names;
import org.wythe.schedule.NumberColumn;
import org.wythe.units.Unit;
import org.wythe.units.UnitWords;

/** Puts each column's header together from the rows that it takes: a group's title, its name and its unit. */
record HeaderRows(Listing listing, Catalogue catalogue) {
    /** A cell for each column that has a header, with the whole of it as one text. */
    List<Cell> cells() {
        Grid grid = listing.grid();
        int width = listing.band().stream()
                .mapToInt(row -> Listing.reach(grid, row))
                .max()
                .orElse(0);
        List<String> above = grid.filled(listing.headerRow() - 1).stream()
                .filter(cell -> cell.column() != listing.keyColumn() && !isDash(cell.text()))
                .map(Cell::text)
                .toList();
        boolean unitsAbove = !above.isEmpty() && above.stream().allMatch(HeaderText::isUnit);
        return IntStream.range(0, width)
                .mapToObj(column -> grid.cell(listing.headerRow(), column).with(text(column, unitsAbove)))
                .filter(cell -> !cell.isBlank())
                .toList();
    }

    private String text(int column, boolean unitsAbove) {
        Grid grid = listing.grid();
        int top = listing.headerRow();
        List<String> lines = listing.band().stream()
                .map(row -> grid.shown(row, column).text())
                .filter(text -> !isDash(text))
                .distinct()
                .toList();
        if (grid.formatting().around(top, column).left() == listing.keyColumn()) {
            return listing.key().name();
        }
        if (lines.isEmpty()) {
            return grid.shown(top, column).text();
        }
        // What is merged over the key's column too is the table's title, and no part of any header.
        Formatting.Area over = grid.formatting().around(top - 1, column);
        boolean isTitle = over.left() <= listing.keyColumn()
                && listing.keyColumn() <= over.right()
                && over.right() >= Listing.reach(grid, top) - 1;
        String above = top == 0 || isTitle ? "" : grid.shown(top - 1, column).text();
        List<String> names = new ArrayList<>(lines.subList(0, 1));
        List<String> units =
                new ArrayList<>(unitsAbove && HeaderText.isUnit(above) && !isDash(above) ? List.of(above) : List.of());
        lines.stream().skip(1).forEach(line -> (HeaderText.isUnit(line) ? units : names).add(line));
        String group = unitsAbove || over.width() == 1 ? "" : above;
        String joined = IntStream.range(0, names.size())
                .mapToObj(
                        i -> i < names.size() - 1 ? HeaderText.of(names.get(i)).name() : names.get(i))
                .collect(Collectors.joining(" "));
        boolean ownsFirst = grid.formatting().around(top, column).width() == 1;
        String name = Stream.of(
                        HeaderText.of(group).name() + " " + joined,
                        joined,
                        ownsFirst ? names.get(0) : "",
                        names.get(names.size() - 1))
                .map(String::strip)
                .filter(candidate -> catalogue.match(candidate).isPresent())
                .findFirst()
                .orElse(joined);
        Catalogue.Match match = catalogue.match(name).orElse(null);
        if (match == null || !(match.column() instanceof NumberColumn number)) {
            return name;
        }
        if (name.equals(names.get(0))
                && (units.isEmpty() || names.stream().skip(1).anyMatch(line -> line.length() > 3))) {
            // Under a number's name may stand its symbol. Anything else is a unit that must not be passed over.
            names.stream().skip(1).filter(line -> !isSymbol(line, number)).forEach(units::add);
        }
        if (units.isEmpty() && catalogue.written(name).unit().isEmpty()) {
            Stream.of(names.get(0), group)
                    .map(title -> HeaderText.of(title).unit())
                    .filter(unit -> !unit.isEmpty() && mayBeMeant(unit, number))
                    .limit(1)
                    .forEach(units::add);
        }
        return units.isEmpty() ? name : withUnits(catalogue.written(name).unit(), units, number);
    }

    /** A group's unit that is not the column's is kept too if it could be meant for it, so that it is refused. */
    private static boolean mayBeMeant(String unit, NumberColumn number) {
        return number.unit().alternative(unit).isPresent()
                || (UnitWords.isStrange(unit) && number.unit() != Unit.RATIO)
                || (UnitWords.isOtherLoad(unit) && UnitWords.isOfLoad(number.unit()));
    }

    /** Units that disagree are all kept, so that the column is refused. */
    private static String withUnits(String own, List<String> units, NumberColumn number) {
        String all = Stream.concat(Stream.of(own), units.stream())
                .map(HeaderText::unbracketed)
                .filter(unit -> !unit.isEmpty())
                .map(unit -> number.unit().alternative(unit).map(Unit::symbol).orElse(unit))
                .distinct()
                .collect(Collectors.joining(" and "));
        return number.name() + " (" + all + ")";
    }

    private static boolean isSymbol(String text, NumberColumn number) {
        return Stream.of(number.term().symbol(), number.term().key())
                .map(Names::plain)
                .anyMatch(Names.plain(text)::equals);
    }

    private static boolean isDash(String text) {
        return Names.isNothing(HeaderText.unbracketed(text));
    }
}
