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

    /** Below the copies is a formula for each sheet, since one for them all could pass Excel's limit on length. */
    Tab tab() {
        List<List<Content>> rows = new ArrayList<>();
        List<List<Content>> watches = new ArrayList<>();
        for (InputSheet sheet : sheets) {
            watches.add(List.of(new Content(0.0, differences(sheet, rows.size()), Look.NOTE, "", "")));
            sheet.rows().forEach(row -> rows.add(row.stream().map(Content::of).toList()));
        }
        rows.addAll(watches);
        return new Tab(name, Tab.Use.HIDDEN, rows, List.of(), 0, "");
    }

    /** Blank until an input differs. An inserted row or a deleted sheet is an error, which counts as a change. */
    Content alarm() {
        int copied = sheets.stream().mapToInt(sheet -> sheet.rows().size()).sum();
        String watches = Content.quoted(name) + "!A" + (copied + 1) + ":A" + (copied + Math.max(1, sheets.size()));
        return new Content("", "IF(IFERROR(SUM(" + watches + "),1)>0,\"" + CHANGED + "\",\"\")", Look.ALERT, "", "");
    }

    /** Counts the cells that differ from their copies, and the filled cells around them. An error may stay one. */
    private static String differences(InputSheet sheet, int offset) {
        String live = Content.quoted(sheet.name()) + "!";
        String all = "COUNTA(" + live + "A:" + Cell.letters(Math.min(LAST_COLUMN, sheet.width() + SPARE_COLUMNS)) + ")";
        if (sheet.width() == 0) {
            return all;
        }
        String last = Cell.letters(sheet.width() - 1);
        String now = live + "A1:" + last + sheet.rows().size();
        String then = "A" + (offset + 1) + ":" + last + (offset + sheet.rows().size()) + "&\"\"";
        return "SUMPRODUCT(1-ISNUMBER(1/EXACT(" + now + "&\"\"," + then + "))-ISERROR(" + now + ")*(LEFT(" + then
                + ",1)=\"#\"))+" + all + "-COUNTA(" + now + ")";
    }
}
