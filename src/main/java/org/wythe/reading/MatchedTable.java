package org.wythe.reading;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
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
    private final List<Kind> everyKind;
    private final Set<Integer> headed = new HashSet<>();
    private final Map<Integer, Catalogue.Match> known = new LinkedHashMap<>();
    private final Map<Integer, Problem> unknown = new LinkedHashMap<>();
    private final NumberStyle style;

    /** A header is unknown only when none of {@code everyKind} has it, since the kinds share Sites and Masonry. */
    MatchedTable(Listing listing, Catalogue catalogue, List<Kind> everyKind) {
        this.listing = listing;
        this.catalogue = catalogue;
        this.everyKind = everyKind;
        new HeaderRows(listing, catalogue).cells().forEach(this::match);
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
                entries.add(new Entry(match.column(), cell, match.unit(), style));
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

    Collection<Problem> unknownHeaders() {
        return unknown.values().stream().filter(problem -> !problem.isError()).toList();
    }

    /** A problem for each filled cell of the row that no column reads. */
    List<Problem> ignored(int row) {
        List<Problem> problems = new ArrayList<>();
        for (int column = 0; column < listing.grid().width(row); column++) {
            if (!known.containsKey(column)
                    && !Names.isNothing(listing.grid().shown(row, column).text())) {
                if (!headed.contains(column)) {
                    problems.add(Problem.warning(
                            listing.grid().cell(listing.headerRow(), column),
                            "This column has values but no header, so they were not used. Give it a header."));
                }
                Optional.ofNullable(unknown.get(column)).ifPresent(problems::add);
            }
        }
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

    private void match(Cell header) {
        headed.add(header.column());
        catalogue.match(header.text()).ifPresent(match -> known.put(header.column(), match));
        if (!known.containsKey(header.column())
                && everyKind.stream()
                        .allMatch(other ->
                                Catalogue.of(other).match(header.text()).isEmpty())) {
            unknown.put(header.column(), unknown(header));
        }
    }

    private Problem unknown(Cell header) {
        // To go on without a wall's last opening would overstate its strength.
        if (header.text().matches("(?s)\\D+ \\d+ .*")
                && catalogue.match(header.text().replaceFirst("\\d+", "1")).isPresent()) {
            return Problem.error(
                    header,
                    "The number in the header " + Names.quoted(header.text())
                            + " is past Wythe's limit. Use a lower one, or split the wall.");
        }
        String nearest = Names.nearest(HeaderText.of(header.text()).name(), catalogue.names())
                .orElseThrow();
        return Problem.warning(
                header,
                "The header " + Names.quoted(header.text())
                        + " is not known, so its column was not used. The nearest known header is \"" + nearest
                        + "\".");
    }
}
