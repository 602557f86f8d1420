package org.wythe.libreoffice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wythe.grid.Cell;
import org.wythe.grid.Problem;
import org.wythe.host.Line;
import org.wythe.host.WallWorking;
import org.wythe.results.Results;

/** The results that the pane shows: a click on one goes to its cell, and the working follows the selected row. */
final class Verdicts {
    /** A list of LibreOffice's holds little more. The results sheets have them all. */
    private static final int MOST_LINES = 5000;

    private final CalcDocument document;
    private final Pane pane;
    private @Nullable Results results;
    private boolean revealing;
    /** The ID cell of the wall that the selection last stood on. */
    private Optional<Cell> followed = Optional.empty();

    Verdicts(CalcDocument document, Pane pane) {
        this.document = document;
        this.pane = pane;
    }

    /** Errors come first and warnings last, with the verdicts between them. */
    void show(Results found, boolean withProblems) {
        results = found;
        List<Line> lines = new ArrayList<>(Line.all(found));
        if (lines.size() > MOST_LINES) {
            lines.sort(
                    Comparator.comparing(line -> List.of("suitable", "computed").contains(line.verdict())));
        }
        List<Problem> problems = withProblems || !lines.isEmpty() ? found.problems() : List.of();
        List<Pane.Item> items = new ArrayList<>();
        problems.stream().filter(Problem::isError).limit(MOST_LINES).forEach(each -> items.add(item(each)));
        lines.stream().limit(MOST_LINES).forEach(line -> items.add(item(line)));
        problems.stream().filter(each -> !each.isError()).limit(MOST_LINES).forEach(each -> items.add(item(each)));
        pane.list(items);
        followed = selectedWall();
        // After typing a row, the selection is on the blank one below it.
        work(key -> followed.map(key::equals).orElse(true), "");
    }

    /** Whether the change that Calc tells of is only a column being brought into view, and so no edit. */
    boolean isRevealing() {
        return revealing;
    }

    boolean isShown() {
        return results != null;
    }

    void clear() {
        forget();
        pane.list(List.of());
        pane.explain("");
    }

    /** Without touching the pane, which may be gone. */
    void forget() {
        results = null;
    }

    void follow() {
        Optional<Cell> wall = selectedWall();
        if (!wall.equals(followed)) {
            followed = wall;
            work(key -> wall.equals(Optional.of(key)), "");
        }
    }

    private Optional<Cell> selectedWall() {
        return Optional.ofNullable(results).flatMap(shown -> document.selected().flatMap(cell -> cell.wall(shown)));
    }

    private Pane.Item item(Line line) {
        return new Pane.Item(WorkingText.of(line), () -> {
            goTo(line.sheet(), line.cell());
            work(key -> key.sheet().equals(line.sheet()) && key.address().equals(line.cell()), line.variant());
        });
    }

    private Pane.Item item(Problem problem) {
        String text = (problem.isError() ? "Error: " : "Warning: ") + problem;
        return new Pane.Item(text, () -> {
            revealing = true;
            try {
                document.reveal(problem.sheet(), problem.cell());
            } finally {
                revealing = false;
            }
            goTo(problem.sheet(), problem.cell());
            pane.explain(text);
        });
    }

    /** The selection that this makes is not followed, or it would replace what was clicked. */
    private void goTo(String sheet, String address) {
        document.goTo(sheet, address);
        followed = selectedWall();
    }

    private void work(Predicate<Cell> selected, String variant) {
        if (results != null) {
            pane.show(WallWorking.of(results, selected, variant));
        }
    }
}
