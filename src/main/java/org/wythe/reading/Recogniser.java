package org.wythe.reading;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wythe.grid.Cell;
import org.wythe.grid.Grid;
import org.wythe.grid.Names;
import org.wythe.results.Preamble;
import org.wythe.results.Project;
import org.wythe.schedule.Column;
import org.wythe.schedule.Home;
import org.wythe.schedule.Kind;
import org.wythe.schedule.TextColumn;

/** Tells which kind of schedule a sheet holds. */
public record Recogniser(List<Kind> kinds) {
    /** By the longest kind that its name starts with, or else by its headers. A schedule has an ID column. */
    public Optional<Kind> kindOf(Grid grid) {
        return Listing.find(grid, Column.ID)
                .flatMap(listing -> byName(grid.name()).or(() -> byHeaders(listing)));
    }

    /** Whether a calculation could use a sheet, of which only the first rows need be given. */
    public boolean isInput(Grid grid) {
        String name = Names.plain(grid.name());
        return Stream.of(Project.SHEET, Preamble.NOTES, Preamble.REVISIONS)
                        .map(Names::plain)
                        .anyMatch(name::equals)
                || Stream.of(Home.SITES, Home.MASONRY).anyMatch(home -> isOf(home, grid))
                || kindOf(grid).isPresent();
    }

    /** The first cell of a row of a schedule's headers, on a sheet that was not taken for one. */
    Optional<Cell> passedOver(Grid grid) {
        return IntStream.range(0, Math.min(Listing.ROWS_SEARCHED, grid.rows().size()))
                .mapToObj(grid::filled)
                .filter(row -> kinds.stream()
                        .anyMatch(kind -> row.stream()
                                        .flatMap(cell -> Catalogue.of(kind).match(cell.text()).stream())
                                        .filter(match ->
                                                match.column().declaration().offered()
                                                        && !(match.column() instanceof TextColumn))
                                        .count()
                                > 2))
                .map(row -> row.get(0))
                .findFirst();
    }

    /** The kind of exactly this name. */
    public Optional<Kind> named(String name) {
        return byName(name).filter(kind -> Names.plain(kind.name()).equals(Names.plain(name)));
    }

    public String names() {
        return Names.either(kinds.stream().map(Kind::name).toList());
    }

    /** The kinds that know most of a table's headers, the one that they are a signature of first. */
    public List<Kind> fitting(List<String> headers) {
        Listing listing = new Listing(new Grid("", List.of(headers)), 0, 1, 0, 1, 1);
        Map<Kind, List<Column>> known =
                kinds.stream().collect(Collectors.toMap(kind -> kind, kind -> columns(listing, kind)));
        int most = known.values().stream().mapToInt(List::size).max().orElse(0);
        List<Kind> best = kinds.stream()
                .filter(kind -> Objects.requireNonNull(known.get(kind)).size() == most)
                .toList();
        List<Kind> signed = best.stream()
                .filter(kind -> Objects.requireNonNull(known.get(kind)).containsAll(kind.signature()))
                .toList();
        return signed.isEmpty() ? best : signed;
    }

    public Optional<Kind> byName(String name) {
        return kinds.stream()
                .filter(kind -> Names.plain(name).startsWith(Names.plain(kind.name())))
                .max(Comparator.comparingInt(kind -> kind.name().length()));
    }

    private Optional<Kind> byHeaders(Listing listing) {
        return kinds.stream()
                .filter(kind -> columns(listing, kind).containsAll(kind.signature()))
                .max(Comparator.comparingInt(kind -> columns(listing, kind).size()));
    }

    private static List<Column> columns(Listing listing, Kind kind) {
        Catalogue catalogue = Catalogue.of(kind);
        return new HeaderRows(listing, catalogue)
                .cells().stream()
                        .flatMap(header -> catalogue.match(header.text()).stream())
                        .map(Catalogue.Match::column)
                        .toList();
    }

    static boolean isOf(Home home, Grid grid) {
        return Names.plain(grid.name()).startsWith(Names.plain(home.sheet()));
    }
}
