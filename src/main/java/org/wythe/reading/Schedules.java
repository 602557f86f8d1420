package org.wythe.reading;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.wythe.grid.Cell;
import org.wythe.grid.Grid;
import org.wythe.grid.Names;
import org.wythe.grid.Problem;
import org.wythe.schedule.Column;
import org.wythe.schedule.Home;
import org.wythe.schedule.Kind;
import org.wythe.schedule.NumberColumn;
import org.wythe.units.Measure;

/** Sorts the tables of some sheets by kind. Whatever looks like walls and is of no kind is an error. */
final class Schedules {
    private static final String OR_IGNORE = " If it holds no walls, list the sheet's name under Ignore on Project.";

    private final Recogniser recogniser;
    private final Vocabulary vocabulary;
    private final Consumer<Problem> problems;
    private final Map<Kind, List<Table>> byKind = new LinkedHashMap<>();
    private final List<Listing> kindless = new ArrayList<>();
    private final List<Grid> others = new ArrayList<>();

    /** @param topmost whether no other table stands above it */
    record Table(Listing listing, boolean topmost) {}

    private Schedules(Recogniser recogniser, Consumer<Problem> problems) {
        this.recogniser = recogniser;
        this.vocabulary = Vocabulary.of(recogniser.kinds());
        this.problems = problems;
    }

    /** @param ignored whether the engineer has left out the sheet of a name */
    static Map<Kind, List<Table>> of(
            Recogniser recogniser, List<Grid> grids, Predicate<String> ignored, Consumer<Problem> problems) {
        Schedules schedules = new Schedules(recogniser, problems);
        for (Grid grid : grids) {
            if (ignored.test(grid.name()) && recogniser.named(grid.name()).isEmpty() && !Recogniser.isShared(grid)) {
                problems.accept(Problem.warning(
                        grid.cell(0, 0), "This sheet is listed under Ignore on Project, so it was left out."));
            } else {
                schedules.sort(grid);
            }
        }
        schedules.reportKindless();
        return schedules.byKind;
    }

    private void sort(Grid grid) {
        TableFinder.Found found = TableFinder.find(grid, vocabulary);
        boolean shared = Recogniser.isShared(grid);
        Optional<Kind> above = Optional.empty();
        for (int index = 0; index < found.listings().size(); index++) {
            Listing listing = found.listings().get(index);
            boolean first = index == 0;
            Optional<Kind> sheetsKind = above;
            Optional<Kind> kind = recogniser
                    .kindOf(listing, first && recogniser.named(grid.name()).isPresent())
                    .or(() -> sheetsKind);
            if (kind.isPresent()) {
                recogniser
                        .renamed(grid.name(), kind.get(), listing.grid().cell(listing.headerRow(), listing.keyColumn()))
                        .ifPresent(problems);
                byKind.computeIfAbsent(kind.get(), key -> new ArrayList<>())
                        .add(new Table(listing, first && found.unnamed().isEmpty()));
                above = kind;
            } else if (!shared) {
                kindless.add(listing);
            }
        }
        boolean ofWalls = above.isPresent() || recogniser.byName(grid.name()).isPresent();
        boolean ignorable =
                above.isEmpty() && !shared && recogniser.named(grid.name()).isEmpty();
        found.unnamed().stream()
                .filter(table -> !shared || holdsWalls(grid, table))
                .forEach(table -> report(
                        table.start(),
                        ofWalls || vocabulary.describesWall(table.columns()),
                        "Head the column or row that names them \"ID\""
                                + (ofWalls ? "." : ", and start the sheet's name with " + recogniser.names() + ".")
                                + (ignorable ? OR_IGNORE : "")));
        if (found.listings().isEmpty() && found.unnamed().isEmpty() && ofWalls) {
            new StrayRows(vocabulary)
                    .unheaded(grid, grid.rows().size(), true, id -> false)
                    .or(() -> recogniser
                            .named(grid.name())
                            .map(kind -> Problem.skipped(
                                    grid.cell(0, 0),
                                    "This sheet has no ID header, so none of its walls was calculated. Head the"
                                            + " column that names the walls \"ID\".")))
                    .ifPresent(problems);
        } else if (above.isEmpty() && found.unnamed().isEmpty() && !shared) {
            others.add(grid);
        }
    }

    /** A shared row may hold any column, but a sheet such as "Masonry walls" may be a schedule. */
    private boolean holdsWalls(Grid grid, TableFinder.Unnamed table) {
        List<String> names = table.columns().stream().map(Column::name).toList();
        return !Names.plain(grid.name()).equals(Names.plain(Home.MASONRY.sheet()))
                && !Names.plain(grid.name()).equals(Names.plain(Home.SITES.sheet()))
                && recogniser.kinds().stream()
                        .anyMatch(kind ->
                                kind.signature().stream().map(Column::name).allMatch(names::contains));
    }

    /** A list of the sizes of walls that are calculated elsewhere, as a take-off is, leaves none out. */
    private void reportKindless() {
        Set<String> calculated = others.isEmpty() && kindless.isEmpty()
                ? Set.of()
                : byKind.values().stream()
                        .flatMap(List::stream)
                        .flatMap(table -> table.listing.keys().stream())
                        .map(Cell::text)
                        .collect(Collectors.toSet());
        Set<String> reported = new HashSet<>();
        for (Listing listing : kindless) {
            List<Column> columns = recogniser.inputs(listing);
            List<Cell> rows = listing.keys().stream()
                    .filter(key -> !Listing.isWordy(listing.grid(), key.row()) && !WallRows.saysTotal(key.text()))
                    .toList();
            boolean takeOff = rows.stream().allMatch(key -> key.isBlank() || calculated.contains(key.text()))
                    && rows.stream().anyMatch(key -> !key.isBlank())
                    && columns.stream()
                            .allMatch(column -> column instanceof NumberColumn number
                                    && number.unit().measure() == Measure.LENGTH);
            if (columns.size() > 2 && !rows.isEmpty()) {
                reported.add(listing.grid().name());
                report(
                        listing.grid().cell(listing.headerRow(), listing.keyColumn()),
                        vocabulary.describesWall(columns) && !takeOff,
                        "Start the sheet's name with " + recogniser.names() + "." + OR_IGNORE);
            }
        }
        others.stream()
                .filter(grid -> !reported.contains(grid.name()))
                .flatMap(grid -> new StrayRows(vocabulary)
                        .unheaded(grid, grid.rows().size(), false, calculated::contains).stream())
                .map(wall -> new Problem(true, wall.sheet(), wall.cell(), wall.message() + OR_IGNORE, true))
                .forEach(problems);
    }

    private void report(Cell start, boolean walls, String remedy) {
        String message = "This looks like a schedule, but none of its walls was calculated. " + remedy;
        problems.accept(walls ? Problem.skipped(start, message) : Problem.warning(start, message));
    }
}
