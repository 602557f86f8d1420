package org.wythe.reading;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.wythe.grid.Cell;
import org.wythe.grid.Grid;
import org.wythe.grid.Names;
import org.wythe.grid.Problem;
import org.wythe.results.Preamble;
import org.wythe.results.Project;
import org.wythe.results.Project.Field;

/** Reads the Project sheet. */
final class ProjectReader {
    private ProjectReader() {}

    /** Reads each row's first filled cell as a name, and the cell after it as its value. */
    static Project read(List<Grid> sheets, Preamble preamble, Consumer<Problem> problems) {
        Map<Field, Cell> cells = new EnumMap<>(Field.class);
        for (Grid grid : sheets) {
            for (int row = 0; row < grid.rows().size(); row++) {
                grid.filled(row).stream().findFirst().ifPresent(name -> read(name, value(grid, name), cells, problems));
            }
        }
        Project project = new Project(cells, preamble);
        Cell checker = cells.get(Field.CHECKED_BY);
        if (checker != null && project.isSelfChecked()) {
            problems.accept(Problem.warning(
                    checker,
                    "Calculated by and Checked by name the same person, so the check"
                            + " is not independent. Name another checker."));
        }
        Cell revision = cells.get(Field.REVISION);
        if (revision != null && !preamble.lists(revision.text())) {
            problems.accept(Problem.warning(
                    revision,
                    "Revision " + Names.quoted(revision.text())
                            + " is not on the Revisions sheet. Add a row for it there."));
        }
        Cell layout = cells.get(Field.LAYOUT);
        if (layout != null && project.layout().isEmpty()) {
            problems.accept(Problem.warning(
                    layout, "Layout is " + Names.quoted(layout.text()) + ", so it was not used. Use walls or topics."));
        }
        Cell paper = cells.get(Field.PAPER);
        if (paper != null && !project.isLetterPaper() && !paper.text().equalsIgnoreCase("A4")) {
            problems.accept(Problem.warning(
                    paper, "Paper is " + Names.quoted(paper.text()) + ", so A4 was used. Use A4 or Letter."));
        }
        return project;
    }

    /** A name may be merged over several columns, or be followed by a colon of its own. */
    private static Cell value(Grid grid, Cell name) {
        int next = grid.formatting().around(name.row(), name.column()).right() + 1;
        return grid.printed(grid.cell(name.row(), grid.text(name.row(), next).equals(":") ? next + 1 : next));
    }

    private static void read(Cell name, Cell value, Map<Field, Cell> cells, Consumer<Problem> problems) {
        if (value.isBlank() || value.text().equalsIgnoreCase("Value")) {
            return;
        }
        String wanted = Names.plain(name.text()).replace(":", "");
        for (Field field : Field.values()) {
            if (Names.plain(field.label()).equals(wanted)) {
                cells.put(field, value);
                return;
            }
        }
        List<String> labels = Arrays.stream(Field.values()).map(Field::label).toList();
        problems.accept(Problem.warning(
                name,
                Names.quoted(name.text()) + " is not known, so it was not used. The nearest known name is \""
                        + Names.nearest(name.text(), labels).orElseThrow() + "\"."));
    }
}
