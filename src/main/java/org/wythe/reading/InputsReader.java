package org.wythe.reading;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.wythe.grid.Cell;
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
        List<Inputs.Listed> schedules =
                Schedules.of(recogniser, grids, name -> isIgnored(name, project), problems::add).entrySet().stream()
                        .map(kind -> listed(kind.getKey(), kind.getValue(), project))
                        .filter(listed -> !listed.rows().isEmpty())
                        .toList();
        return new Inputs(
                project,
                schedules,
                List.copyOf(problems),
                grids.stream().filter(grid -> read.contains(grid.name())).toList());
    }

    private Inputs.Listed listed(Kind kind, List<Schedules.Table> tables, Project project) {
        Catalogue catalogue = Catalogue.of(kind);
        Variants variants =
                new Variants(library(Home.SITES, catalogue), library(Home.MASONRY, catalogue), catalogue, project);
        List<ListedRow> rows = new ArrayList<>();
        StrayRows strays = new StrayRows(Vocabulary.of(recogniser.kinds()));
        for (Schedules.Table table : tables) {
            Listing listing = table.listing();
            MatchedTable sheet = sheet(listing, catalogue);
            List<Cell> walls = WallRows.walls(sheet, problems::add);
            walls.forEach(key -> rows.add(new ListedRow(new TableRow(sheet, key), variants)));
            if (table.topmost()) {
                problems.addAll(strays.above(sheet, walls));
            }
            strays.beside(listing, catalogue).ifPresent(problems::add);
        }
        return new Inputs.Listed(kind, rows);
    }

    private static boolean isIgnored(String sheet, Project project) {
        return Ignored.of(project).headers().stream().anyMatch(sheet::equalsIgnoreCase);
    }

    private List<Grid> named(String name) {
        List<Grid> found = grids.stream()
                .filter(grid -> Names.plain(grid.name()).equals(Names.plain(name)))
                .toList();
        found.forEach(grid -> read.add(grid.name()));
        return found;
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
