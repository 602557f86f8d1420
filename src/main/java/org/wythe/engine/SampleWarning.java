package org.wythe.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.wythe.calc.Input;
import org.wythe.calc.Note;
import org.wythe.calc.Place;
import org.wythe.grid.Cell;
import org.wythe.grid.Grid;
import org.wythe.grid.Problem;
import org.wythe.reading.Recogniser;
import org.wythe.results.Member;
import org.wythe.results.Outcome;
import org.wythe.results.Schedule;
import org.wythe.schedule.Column;
import org.wythe.schedule.Home;
import org.wythe.workbook.tabs.StartTab;
import org.wythe.workbook.tabs.Starter;

/** Warns where a wall is, or draws on, a row that came with the blank workbook. */
final class SampleWarning {
    private static final String WALL =
            "This is the sample wall of a blank workbook, and not one of yours. Type your own"
                    + " ID and values over it, or delete its row.";
    private static final String SITE =
            "This is the sample site of a blank workbook. Type your own site's name and values"
                    + " over it, and choose that name on the schedule.";
    private static final String MASONRY = "This masonry has the typical values of a blank workbook. Confirm them with"
            + " the supplier, then clear its Description.";

    private final List<Grid> grids;
    private final Consumer<Problem> problems;
    private final boolean fromBlank;

    /** By the place of each cell in its row, since a wall may read any of them. */
    private final Map<String, Note> libraryRows = new HashMap<>();

    private SampleWarning(List<Grid> grids, Consumer<Problem> problems) {
        this.grids = grids;
        this.problems = problems;
        this.fromBlank = grids.stream().anyMatch(grid -> grid.name().equals(StartTab.NAME));
    }

    static List<Schedule> warn(List<Schedule> schedules, List<Grid> grids, Consumer<Problem> problems) {
        SampleWarning samples = new SampleWarning(grids, problems);
        grids.forEach(samples::survey);
        return schedules.stream()
                .map(schedule -> new Schedule(
                        schedule.kind(),
                        schedule.members().stream()
                                .map(wall -> samples.warned(schedule.kind().name(), wall))
                                .toList()))
                .toList();
    }

    private void survey(Grid grid) {
        boolean sites = Recogniser.isOf(Home.SITES, grid);
        boolean masonry = Recogniser.isOf(Home.MASONRY, grid);
        for (int row = 0; (sites || masonry) && row < grid.rows().size(); row++) {
            List<Cell> cells = grid.filled(row);
            if (sites
                    ? isSampleSite(cells)
                    : cells.stream().anyMatch(cell -> cell.text().equals(Starter.TYPICAL))) {
                Note note = note(cells.get(0), sites ? SITE : MASONRY, sites ? "sample site" : "typical masonry");
                cells.forEach(cell -> libraryRows.put(cell.place(), note));
            }
        }
    }

    private boolean isSampleSite(List<Cell> cells) {
        return !cells.isEmpty()
                && (cells.get(0).text().startsWith(Starter.SAMPLE + " site")
                        || (fromBlank && holdsSample(Home.SITES.sheet(), cells)));
    }

    private Member warned(String kind, Member wall) {
        Cell key = wall.key();
        boolean sample = key.text().equals(Starter.SAMPLE)
                || (fromBlank
                        && grids.stream()
                                .filter(grid -> grid.name().equals(key.sheet()))
                                .anyMatch(grid -> holdsSample(kind, grid.filled(key.row()))));
        if (sample) {
            problems.accept(Problem.warning(key, WALL));
        }
        Optional<Note> own = sample ? Optional.of(note(key, WALL, "sample wall")) : Optional.empty();
        return !sample && libraryRows.isEmpty()
                ? wall
                : new Member(
                        key,
                        wall.label(),
                        wall.description(),
                        wall.outcomes().stream()
                                .map(outcome -> warned(outcome, own))
                                .toList(),
                        wall.entered());
    }

    private Outcome warned(Outcome outcome, Optional<Note> own) {
        List<Note> notes = new ArrayList<>(own.stream().toList());
        for (Input input : outcome.gist().shared()) {
            Note note = libraryRows.get(input.place());
            if (note != null && !notes.contains(note)) {
                notes.add(note);
            }
        }
        return outcome.warned(notes);
    }

    /** Whether a row that may have been renamed still has every number and choice of a sample. */
    private static boolean holdsSample(String sheet, List<Cell> cells) {
        List<String> texts = cells.stream().map(Cell::text).toList();
        List<String> names = List.of(Column.ID.name(), Column.NAME.name(), Column.SITE.name());
        return Starter.all(sheet).stream()
                .flatMap(starter -> starter.rows().stream())
                .anyMatch(row -> row.entrySet().stream()
                        .allMatch(cell -> names.contains(cell.getKey()) || texts.contains(cell.getValue())));
    }

    private static Note note(Cell cell, String text, String brief) {
        return new Note(
                Note.Type.WARNING,
                Problem.warning(cell, text).toString(),
                new Place(cell.sheet(), cell.address()),
                brief);
    }
}
