package org.wythe.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.wythe.grid.Cell;
import org.wythe.grid.Problem;
import org.wythe.schedule.Column;

/** One row of a sheet, by its key cell. */
record TableRow(MatchedTable sheet, Cell key) {
    private static final Pattern DATE = Pattern.compile("(19|20)\\d\\d-[01]\\d-[0-3]\\d");

    List<Entry> entries() {
        return sheet.entries(key.row());
    }

    Optional<Cell> cell(Column column) {
        return sheet.cell(key.row(), column);
    }

    List<Problem> ignored() {
        List<Problem> problems = new ArrayList<>(sheet.ignored(key.row()));
        problems.addAll(CellDoubts.of(sheet, key.row()));
        return problems;
    }

    /** Warnings about a wall's row itself. */
    List<Problem> oddities() {
        List<Problem> warnings = new ArrayList<>();
        if (sheet.listing().grid().formatting().hiddenRows().contains(key.row())) {
            warnings.add(Problem.warning(
                    key,
                    (key.turned() ? "This column is hidden." : "This row is hidden or filtered out.")
                            + " It was calculated all the same: delete it if it is not wanted."));
        }
        if (DATE.matcher(key.text()).matches()) {
            warnings.add(Problem.warning(
                    key,
                    "This ID is a date, which the spreadsheet may have made of what was typed. If"
                            + " so, format the column as Text and type it again."));
        }
        return warnings;
    }
}
