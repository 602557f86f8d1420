package org.wythe.reading;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wythe.grid.Cell;
import org.wythe.grid.Grid;
import org.wythe.grid.Names;
import org.wythe.grid.Problem;
import org.wythe.results.Preamble;
import org.wythe.results.Project;
import org.wythe.schedule.Column;
import org.wythe.schedule.Home;
import org.wythe.schedule.Kind;
import org.wythe.schedule.TextColumn;

/** Tells which kind of schedule a sheet holds. */
public record Recogniser(List<Kind> kinds) {
    /** That of a file's first table, whose name is only a hint. A schedule has an ID column. */
    public Optional<Kind> kindOf(Grid grid) {
        return TableFinder.find(grid, Vocabulary.of(kinds)).listings().stream()
                .flatMap(listing -> kindOf(listing, false).stream())
                .findFirst();
    }

    /**
     * By the longest kind that its sheet's name starts with, or else by its headers. Headers that lack what marks that
     * kind, and fit another better, outweigh the name unless it is final.
     */
    Optional<Kind> kindOf(Listing listing, boolean nameIsFinal) {
        Optional<Kind> named = byName(listing.grid().name());
        if (named.isEmpty()) {
            return byHeaders(listing);
        }
        List<Column> known = columns(listing, named.get());
        return nameIsFinal || known.containsAll(named.get().signature())
                ? named
                : byHeaders(listing)
                        .filter(kind -> columns(listing, kind).size() > known.size())
                        .or(() -> named);
    }

    /** A warning if a table was read as another kind than its name suggests. */
    public Optional<Problem> renamed(String name, Kind kind, Cell place) {
        return byName(name)
                .filter(named -> !named.equals(kind))
                .map(named -> Problem.warning(
                        place,
                        "The name " + Names.quoted(name) + " suggests " + named.name()
                                + ", but these headers are those of "
                                + kind.name() + ", so the table was read as " + kind.name()
                                + ". To say which is meant, give its sheet or file a name that fits, or use --kind."));
    }

    /** Whether some rows of a sheet could bear on a calculation, or look as if they should. */
    public boolean isInput(Grid grid) {
        String name = Names.plain(grid.name());
        if (Stream.of(Project.SHEET, Preamble.NOTES, Preamble.REVISIONS)
                        .map(Names::plain)
                        .anyMatch(name::equals)
                || isShared(grid)) {
            return true;
        }
        Vocabulary vocabulary = Vocabulary.of(kinds);
        TableFinder.Found found = TableFinder.find(grid, vocabulary);
        return !found.unnamed().isEmpty()
                || found.listings().stream()
                        .anyMatch(listing -> kindOf(listing, false).isPresent()
                                || inputs(listing).size() > 2)
                || new StrayRows(vocabulary)
                        .unheaded(grid, grid.rows().size(), byName(grid.name()).isPresent(), id -> false)
                        .isPresent();
    }

    /** The usual inputs among a table's headers, of the kind that knows most of them. */
    List<Column> inputs(Listing listing) {
        return kinds.stream()
                .map(kind -> columns(listing, kind).stream()
                        .filter(column -> column.declaration().offered() && !(column instanceof TextColumn))
                        .distinct()
                        .toList())
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
    }

    static boolean isShared(Grid grid) {
        return isOf(Home.SITES, grid) || isOf(Home.MASONRY, grid);
    }

    /** The kind of exactly this name. */
    public Optional<Kind> named(String name) {
        return byName(name).filter(kind -> Names.plain(kind.name()).equals(Names.plain(name)));
    }

    public String names() {
        return Names.either(kinds.stream().map(Kind::name).toList());
    }

    /** The kinds that know most of a table's headers. If it has the signature of some of them, only those. */
    public List<Kind> fitting(List<String> headers) {
        Listing listing = new Listing(new Grid("", List.of(headers)), Column.ID, List.of(0), -1, 1, 1, Map.of());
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

    /** Whether a sheet is named as one of Sites, or of Masonry. */
    public static boolean isOf(Home home, Grid grid) {
        return Names.plain(grid.name()).startsWith(Names.plain(home.sheet()));
    }
}
