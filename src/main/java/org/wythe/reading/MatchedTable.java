package org.wythe.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.wythe.grid.Cell;
import org.wythe.grid.Names;
import org.wythe.grid.Problem;
import org.wythe.schedule.Column;
import org.wythe.schedule.Kind;
import org.wythe.schedule.NumberColumn;

/** A listing whose headers have been matched to a kind's columns. */
final class MatchedTable {
    private final Listing listing;
    private final Catalogue catalogue;

    private final Map<Integer, Catalogue.Match> known = new LinkedHashMap<>();
    private final Map<Integer, OtherHeader> others = new HashMap<>();
    private final NumberStyle style;

    MatchedTable(Listing listing, Catalogue catalogue, List<Kind> everyKind) {
        this.listing = listing;
        this.catalogue = catalogue;

        List<Cell> headers = new HeaderRows(listing, catalogue).cells();
        headers.forEach(header -> catalogue.match(header.text()).ifPresent(match -> known.put(header.column(), match)));
        Set<Column> headed =
                known.values().stream().map(Catalogue.Match::column).collect(Collectors.toSet());
        headers.stream()
                .filter(header -> !known.containsKey(header.column()))
                .forEach(header -> others.put(header.column(), OtherHeader.of(header, catalogue, everyKind, headed)));
        this.style = NumberStyle.of(
                listing,
                known.entrySet().stream()
                        .filter(column -> column.getValue().column() instanceof NumberColumn)
                        .map(Map.Entry::getKey)
                        .toList());
    }

    Listing listing() {
        return listing;
    }

    /** The row's filled cells under known headers, from left to right. */
    List<Entry> entries(int row) {
        List<Entry> entries = new ArrayList<>();
        known.forEach((index, match) -> {
            Cell cell = listing.grid().shown(row, index);
            boolean empty = index == listing.keyColumn() ? cell.isBlank() : Names.isNothing(cell.text());
            if (!empty && !continuesItsColumn(cell, match)) {
                entries.add(new Entry(match.column(), cell, match.unit(), match.basis(), style));
            }
        });
        return entries;
    }

    /** Where the row has, or would have, a value of the column. */
    Optional<Cell> cell(int row, Column column) {
        return known.entrySet().stream()
                .filter(entry -> entry.getValue().column().name().equals(column.name()))
                .findFirst()
                .map(entry -> listing.grid().shown(row, entry.getKey()));
    }

    /** The row's filled cells that are under none of the kind's columns. */
    List<OtherCell> others(int row) {
        List<OtherCell> cells = new ArrayList<>();
        for (int column = 0; column < listing.grid().width(row); column++) {
            if (!known.containsKey(column)
                    && column != listing.keyColumn()
                    && !Names.isNothing(listing.grid().shown(row, column).text())) {
                OtherHeader header = others.get(column);
                cells.add(new OtherCell(
                        header != null
                                ? header
                                : new OtherHeader(
                                        listing.grid()
                                                .cell(listing.headerRow(), column)
                                                .with(""),
                                        null,
                                        null),
                        listing.grid().shown(row, column),
                        style));
            }
        }
        return cells;
    }

    /** What is wrong with the way in which a row is laid out. */
    List<Problem> ignored(int row) {
        List<Problem> problems = new ArrayList<>();
        others(row).stream()
                .map(other -> other.header().header())
                .filter(Cell::isBlank)
                .forEach(header -> problems.add(Problem.warning(
                        header, "This column has values but no header, so they were not used. Give it a header.")));
        if (listing.grid().formatting().merged().containsKey(row)) {
            known.keySet().forEach(column -> mergedWithUnlike(row, column).ifPresent(problems::add));
        }
        return problems;
    }

    /** One value may serve four edges, or two lengths, but not a pressure and a load. */
    private Optional<Problem> mergedWithUnlike(int row, int column) {
        Cell first = listing.grid()
                .shown(row, listing.grid().formatting().around(row, column).left());
        Column own = Objects.requireNonNull(known.get(column)).column();
        Catalogue.Match other = known.get(first.column());
        boolean alike = other != null
                && (own instanceof NumberColumn number
                        ? other.column() instanceof NumberColumn twin && twin.unit() == number.unit()
                        : own.getClass() == other.column().getClass());
        return alike || Names.isNothing(first.text())
                ? Optional.empty()
                : Optional.of(Problem.error(
                        first,
                        "This cell is merged into the column " + own.name()
                                + ", which holds something else. Unmerge it."));
    }

    /** Whether a row of the table is made of headers. */
    boolean isHeaders(int row) {
        return Listing.isWordy(listing.grid(), row)
                && listing.grid().filled(row).stream()
                                .filter(cell -> cell.text().length() > 3
                                        && catalogue.match(cell.text()).isPresent())
                                .count()
                        > 2;
    }

    /** As where a header and its cells are each merged across two columns. */
    private boolean continuesItsColumn(Cell cell, Catalogue.Match match) {
        int left = listing.grid().formatting().around(cell.row(), cell.column()).left();
        return left < cell.column() && match.equals(known.get(left));
    }
}
