package org.wythe.reading;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wythe.grid.Grid;
import org.wythe.grid.Names;
import org.wythe.grid.Problem;
import org.wythe.results.Preamble;
import org.wythe.results.Project;
import org.wythe.schedule.Column;
import org.wythe.schedule.Home;
import org.wythe.schedule.Kind;

/** Finds the Project sheet and every schedule among some sheets. */
final class InputsReader {
    private static final String NO_ID = "This sheet has no ID header in its first " + Listing.ROWS_SEARCHED
            + " rows, so none of its walls was calculated. Head the column that names the walls \"ID\".";

    private final Recogniser recogniser;
    private final List<Grid> grids;
    private final Set<Problem> problems = new LinkedHashSet<>();
    private final Set<String> read = new HashSet<>();

    InputsReader(List<Kind> kinds, List<Grid> grids) {
        this.recogniser = new Recogniser(kinds);
        this.grids = grids;
    }

    Inputs read() {
        Project project = ProjectReader.read(
                named(Project.SHEET),
                PreambleReader.read(named(Preamble.NOTES), named(Preamble.REVISIONS)),
                problems::add);
        List<Inputs.Listed> schedules = listingsByKind().entrySet().stream()
                .map(kind -> listed(kind.getKey(), kind.getValue(), project))
                .filter(listed -> !listed.rows().isEmpty())
                .toList();
        return new Inputs(
                project,
                schedules,
                List.copyOf(problems),
                grids.stream().filter(grid -> read.contains(grid.name())).toList());
    }

    private Inputs.Listed listed(Kind kind, List<Listing> listings, Project project) {
        Catalogue catalogue = Catalogue.of(kind);
        Variants variants =
                new Variants(library(Home.SITES, catalogue), library(Home.MASONRY, catalogue), catalogue, project);
        List<ListedRow> rows = new ArrayList<>();
        for (Listing listing : listings) {
            MatchedTable sheet = sheet(listing, catalogue);
            WallRows.walls(sheet, problems::add)
                    .forEach(key -> rows.add(new ListedRow(new TableRow(sheet, key), variants)));
        }
        return new Inputs.Listed(kind, rows);
    }

    private List<Grid> named(String name) {
        List<Grid> found = grids.stream()
                .filter(grid -> Names.plain(grid.name()).equals(Names.plain(name)))
                .toList();
        found.forEach(grid -> read.add(grid.name()));
        return found;
    }

    private Map<Kind, List<Listing>> listingsByKind() {
        Map<Kind, List<Listing>> listings = new LinkedHashMap<>();
        for (Grid grid : grids) {
            Optional<Kind> kind = recogniser.kindOf(grid);
            if (kind.isPresent()) {
                listings.computeIfAbsent(kind.get(), key -> new ArrayList<>()).addAll(Listing.all(grid, Column.ID));
            } else if (recogniser.named(grid.name()).isPresent()) {
                problems.add(Problem.error(recogniser.passedOver(grid).orElse(grid.cell(0, 0)), NO_ID));
            } else if (!recogniser.isInput(grid)) {
                recogniser
                        .passedOver(grid)
                        .ifPresent(header -> problems.add(Problem.warning(
                                header,
                                "This looks like a schedule, but none of its walls was calculated. Head the"
                                        + " column that names them \"ID\", and start the sheet's name with "
                                        + recogniser.names() + ".")));
            }
        }
        return listings;
    }

    private NamedRows library(Home home, Catalogue catalogue) {
        return new NamedRows(
                home,
                grids.stream()
                        .filter(grid -> Recogniser.isOf(home, grid))
                        .flatMap(grid -> Listing.all(grid, Column.NAME).stream())
                        .map(listing -> sheet(listing, catalogue))
                        .toList());
    }

    private MatchedTable sheet(Listing listing, Catalogue catalogue) {
        MatchedTable sheet = new MatchedTable(listing, catalogue, recogniser.kinds());
        read.add(listing.grid().name());

        return sheet;
    }
}
