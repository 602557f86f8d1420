package org.wythe.workbook.tabs;

import java.util.ArrayList;
import java.util.List;
import org.wythe.grid.Cell;
import org.wythe.workbook.read.InputSheet;

/** A hidden copy of the input sheets, one below another, against which a formula watches for changes. */
record Snapshot(String name, List<InputSheet> sheets) {
    private static final String CHANGED = "Inputs changed: run again";
    private static final int SPARE_COLUMNS = 50;
    private static final int LAST_COLUMN = 16_383;

    Tab tab() {
        List<List<Content>> rows = sheets.stream()
                .flatMap(sheet -> sheet.rows().stream())
                .map(row -> row.stream().map(Content::of).toList())
                .toList();
        return new Tab(name, Tab.Use.HIDDEN, rows, List.of(), 0, "");
    }

    /** Blank until an input differs. An inserted row or a deleted sheet is an error, which counts as a change. */
    Content alarm() {
        List<String> differences = new ArrayList<>(List.of("0"));
        int offset = 0;
        for (InputSheet sheet : sheets) {
            String live = Content.quoted(sheet.name()) + "!";
            int height = sheet.rows().size();
            if (height > 0) {
                String last = Cell.letters(sheet.width() - 1);
                String now = live + "A1:" + last + height;
                String then = Content.quoted(name) + "!A" + (offset + 1) + ":" + last + (offset + height);
                differences.add("SUMPRODUCT(1-EXACT(" + now + "&\"\"," + then + "&\"\"))");
            }
            String beyond = Cell.letters(Math.min(LAST_COLUMN, sheet.width() + SPARE_COLUMNS));
            differences.add("ABS(COUNTA(" + live + "A:" + beyond + ")-" + filled(sheet) + ")");
            offset += height;
        }
        return new Content(
                "",
                "IF(IFERROR(" + String.join("+", differences) + ",1)>0,\"" + CHANGED + "\",\"\")",
                Look.ALERT,
                "",
                "");
    }

    private static long filled(InputSheet sheet) {
        return sheet.rows().stream()
                .flatMap(List::stream)
                .filter(value -> value.stored() != null)
                .count();
    }
}
