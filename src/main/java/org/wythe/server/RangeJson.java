package org.wythe.server;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.wythe.grid.BadInput;
import org.wythe.grid.Doubt;
import org.wythe.grid.Limit;
import org.wythe.grid.Problem;
import org.wythe.workbook.read.InputFile;
import org.wythe.workbook.read.InputSheet;
import org.wythe.workbook.read.InputSheet.Value;
import org.wythe.workbook.read.NumberFormat;

/** Reads cells that were sent as JSON. */
final class RangeJson {
    private static final int LAST_ROW = 1 << 20;
    private static final int LAST_COLUMN = 1 << 14;
    private static final Doubt PARTLY_STRUCK = new Doubt(
            Doubt.Weight.ERROR, "Part of this cell is struck through. Delete that part, and leave only what applies.");

    private static final Doubt OUT_OF_DATE = new Doubt(
            Doubt.Weight.ERROR,
            "The workbook is waiting to be recalculated, so this formula's value may be old." + Doubt.RECALCULATE);

    private RangeJson() {}

    static InputFile workbook(JsonNode request) {
        if (!request.path("sheets").isArray()) {
            throw new BadInput(
                    Problem.ofFile("The request needs a list called sheets, each with a name and its values."));
        }
        List<InputSheet> sheets = new ArrayList<>();
        Doubt ofFormula = request.path("pending").asBoolean() ? OUT_OF_DATE : Doubt.MANUAL;
        request.path("sheets").forEach(sheet -> sheets.add(sheet(sheet, ofFormula)));
        return InputFile.ofSheets(request.path("name").asText("Workbook.xlsx"), sheets);
    }

    /** A list of rows, or one cell, or nothing. A cell may be {"value": 0.15, "format": "0%"}. */
    static List<List<String>> table(JsonNode rows) {
        if (!rows.isArray()) {
            String text = value(rows, "General").text();
            return text.isEmpty() ? List.of() : List.of(List.of(text));
        }
        List<List<String>> table = new ArrayList<>();
        rows.forEach(row -> table.add(texts(row)));
        return table;
    }

    static List<String> texts(JsonNode list) {
        List<String> texts = new ArrayList<>();
        list.forEach(cell -> texts.add(text(value(cell, "General"))));
        return texts;
    }

    /** Text has nowhere to keep a doubt about a format, so such a number is made unreadable, and says why. */
    private static String text(Value value) {
        return value.doubts().isEmpty()
                ? value.text()
                : value.text() + " in the format " + value.format().code();
    }

    private static Value value(JsonNode cell, String format) {
        if (cell.path("value").isNumber() && cell.has("format")) {
            return value(cell.path("value"), cell.path("format").asText());
        }
        if (cell.isNumber() && Double.isFinite(cell.asDouble())) {
            return NumberFormat.of(format).read(cell.asDouble(), false);
        }
        if (cell.isBoolean()) {
            return Value.of(cell.asBoolean());
        }
        // An error cell comes as an object. It must not pass for a blank.
        String text = cell.isContainerNode() ? "#VALUE!" : cell.isNull() ? "" : cell.asText();
        return text.isEmpty() ? Value.EMPTY : Value.of(text);
    }

    private static InputSheet sheet(JsonNode sheet, Doubt ofFormula) {
        int left = Math.max(0, Math.min(LAST_COLUMN, sheet.path("left").asInt()));
        List<List<Value>> rows = new ArrayList<>(Collections.nCopies(
                Math.max(0, Math.min(LAST_ROW, sheet.path("top").asInt())), List.of()));
        Limit.CELLS.check((long) left * sheet.path("values").size(), "A sheet");
        for (int r = 0; r < sheet.path("values").size(); r++) {
            JsonNode cells = sheet.path("values").path(r);
            List<Value> row = new ArrayList<>(Collections.nCopies(left, Value.EMPTY));
            for (int c = 0; c < cells.size(); c++) {
                row.add(value(
                        cells.path(c), sheet.path("formats").path(r).path(c).asText("General")));
            }
            rows.add(row);
        }
        sheet.path("struck")
                .forEach(cell -> doubt(rows, cell, cell.path("whole").asBoolean() ? Doubt.STRUCK : PARTLY_STRUCK));
        sheet.path("manual").forEach(cell -> doubt(rows, cell, ofFormula));
        return InputSheet.of(
                sheet.path("name").asText(),
                rows,
                texts(sheet.path("merged")),
                numbers(sheet.path("hidden")),
                numbers(sheet.path("hiddenColumns")));
    }

    private static void doubt(List<List<Value>> rows, JsonNode cell, Doubt doubt) {
        int row = cell.path("row").asInt(-1);
        int column = cell.path("column").asInt(-1);
        if (row >= 0
                && row < rows.size()
                && column >= 0
                && column < rows.get(row).size()) {
            Value value = rows.get(row).get(column);
            rows.get(row).set(column, value.with(doubt));
        }
    }

    private static Set<Integer> numbers(JsonNode list) {
        return list.valueStream().map(JsonNode::asInt).collect(Collectors.toSet());
    }
}
