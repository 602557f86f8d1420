package org.wythe.host;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.wythe.grid.BadInput;
import org.wythe.grid.Limit;
import org.wythe.grid.Problem;
import org.wythe.workbook.read.InputFile;
import org.wythe.workbook.read.InputSheet;
import org.wythe.workbook.read.InputSheet.Value;
import org.wythe.workbook.read.NumberFormat;

/** Reads cells that were sent as JSON. */
public final class Ranges {
    private static final int LAST_ROW = 1 << 20;
    private static final int LAST_COLUMN = 1 << 14;

    public Ranges() {}

    public static InputFile workbook(JsonNode request) {
        if (!request.path("sheets").isArray()) {
            throw new BadInput(
                    Problem.ofFile("The request needs a list called sheets, each with a name and its values."));
        }
        List<InputSheet> sheets = new ArrayList<>();
        request.path("sheets").forEach(sheet -> sheets.add(sheet(sheet)));
        return InputFile.ofSheets(request.path("name").asText("Workbook.xlsx"), sheets);
    }

    /** A list of rows. */
    static List<List<String>> table(JsonNode rows) {
        List<List<String>> table = new ArrayList<>();
        rows.forEach(row -> table.add(texts(row)));
        return table;
    }

    public static List<String> texts(JsonNode list) {
        List<String> texts = new ArrayList<>();
        list.forEach(cell -> texts.add(value(cell, "General").text()));
        return texts;
    }

    static Value value(JsonNode cell, String format) {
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

    private static InputSheet sheet(JsonNode sheet) {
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
        return InputSheet.of(
                sheet.path("name").asText(),
                rows,
                texts(sheet.path("merged")),
                sheet.path("hidden").valueStream().map(JsonNode::asInt).collect(Collectors.toSet()));
    }
}
