package org.wythe.reading;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.wythe.grid.BadInput;
import org.wythe.grid.Cell;
import org.wythe.grid.Names;
import org.wythe.grid.Problem;
import org.wythe.schedule.Home;

/** The named rows of Sites or of Masonry. */
final class NamedRows {
    private final Home home;
    private final Map<String, List<TableRow>> lines = new LinkedHashMap<>();

    NamedRows(Home home, List<MatchedTable> sheets) {
        this.home = home;
        for (MatchedTable sheet : sheets) {
            for (Cell key : sheet.listing().keys()) {
                if (!key.isBlank()) {
                    lines.computeIfAbsent(folded(key.text()), name -> new ArrayList<>())
                            .add(new TableRow(sheet, key));
                }
            }
        }
    }

    /** The row that an entry names. */
    TableRow named(Entry entry) {
        String name = entry.cell().text();
        List<TableRow> found = lines.get(folded(name));
        if (found == null) {
            List<String> known = lines.values().stream()
                    .map(same -> same.get(0).key().text())
                    .toList();
            String remedy = Names.nearest(name, known)
                    .map(nearest -> "Add it there, or use a name that is there, such as " + Names.quoted(nearest) + ".")
                    .orElse("Add a sheet called " + home.sheet() + " with a Name column and a row of that name.");
            throw new BadInput(Problem.error(
                    entry.cell(), Names.quoted(name) + " is not a Name on the " + home.sheet() + " sheet. " + remedy));
        }
        if (found.size() > 1) {
            throw new BadInput(Problem.error(
                    found.get(1).key(),
                    "The name " + Names.quoted(name) + " is also used in "
                            + found.get(0).key().place() + ". Give each row its own name."));
        }
        return found.get(0);
    }

    private static String folded(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
