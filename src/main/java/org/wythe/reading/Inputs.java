package org.wythe.reading;

import java.util.List;
import org.wythe.grid.Grid;
import org.wythe.grid.Problem;
import org.wythe.results.Project;
import org.wythe.schedule.Kind;

/**
 * What some sheets hold, before anything is calculated.
 *
 * @param sheets those that were read
 */
public record Inputs(Project project, List<Listed> schedules, List<Problem> problems, List<Grid> sheets) {

    /** The rows of one kind. */
    public record Listed(Kind kind, List<ListedRow> rows) {}

    public static Inputs read(List<Kind> kinds, List<Grid> grids) {
        return new InputsReader(kinds, grids).read();
    }
}
