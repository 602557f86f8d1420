package org.wythe.workbook.tabs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wythe.results.Project;
import org.wythe.workbook.read.InputSheet;
import org.wythe.workbook.tabs.Form.Field;
import org.wythe.workbook.tabs.Form.Need;

/**
 * An input sheet as a file and both add-ins draw it: its cells, and what helps to fill them.
 *
 * @param helps the note on each header, from the first column on
 * @param textColumns those kept as text, lest an ID such as 1-2 become a date
 * @param folded how many of the last columns are grouped and collapsed
 */
public record FormTab(Tab tab, List<String> helps, List<DropDown> dropDowns, List<Integer> textColumns, int folded) {
    /** How many rows under the headers have drop-downs. */
    public static final int ROWS = 2000;

    /** Shows a star after a header without changing its text. */
    private static final String STARRED = "General;-General;General;@\" *\"";

    /**
     * A list that does not block other entries, since a cell may hold several variants.
     *
     * @param source the range that holds the entries, where there are no choices
     */
    public record DropDown(int column, int row, int rows, List<String> choices, String source) {}

    public static FormTab table(String name, List<Field> fields, List<List<String>> rows) {
        List<List<Content>> cells = new ArrayList<>();
        cells.add(fields.stream().map(FormTab::header).toList());
        rows.forEach(row -> cells.add(IntStream.range(0, row.size())
                .mapToObj(column -> entry(fields.get(column), row.get(column)))
                .toList()));
        List<Integer> columns = IntStream.range(0, fields.size()).boxed().toList();
        List<Integer> widths = columns.stream()
                .map(column -> width(fields.get(column), rows.stream().map(row -> row.get(column))))
                .toList();
        return new FormTab(
                new Tab(name, Tab.Use.RESULTS, cells, widths, 1, ""),
                fields.stream()
                        .map(field -> (field.need() == Need.REQUIRED ? "Required. " : "") + field.help())
                        .toList(),
                columns.stream()
                        .map(column -> new DropDown(
                                column,
                                1,
                                ROWS,
                                fields.get(column).choices(),
                                fields.get(column).source()))
                        .filter(list -> !list.choices.isEmpty() || !list.source.isEmpty())
                        .toList(),
                columns.stream().filter(column -> fields.get(column).isText()).toList(),
                (int) fields.stream()
                        .filter(field -> field.need() == Need.FOLDED)
                        .count());
    }

    public static FormTab project(Map<Project.Field, String> values) {
        List<List<Content>> rows = new ArrayList<>();
        List<DropDown> lists = new ArrayList<>();
        rows.add(List.of(Content.text("Name", Look.HEADER), Content.text("Value", Look.HEADER)));
        for (Project.Field field : Project.Field.values()) {
            List<String> choices = choices(field);
            if (!choices.isEmpty()) {
                lists.add(new DropDown(1, rows.size(), 1, choices, ""));
            }
            rows.add(List.of(
                    Content.text(field.label()),
                    typed(values.getOrDefault(field, ""), Look.TEXT),
                    Content.text(" " + field.help(), Look.NOTE)));
        }
        return plain(new Tab(Project.SHEET, Tab.Use.RESULTS, rows, List.of(18, 48, 60), 0, ""), lists);
    }

    static FormTab plain(Tab tab, List<DropDown> lists) {
        return new FormTab(tab, List.of(), lists, List.of(), 0);
    }

    /** Whether it is a table to add rows to, which keeps its gridlines and its first row and column in view. */
    public boolean isTable() {
        return !helps.isEmpty();
    }

    /** In points. A table's headers have room for three lines. */
    public double height(int row) {
        return Math.max(tab.height(row), isTable() && row == 0 ? 42 : 0);
    }

    private static List<String> choices(Project.Field field) {
        if (field == Project.Field.CODE) {
            return Stream.of(DesignCode.values()).map(DesignCode::label).toList();
        }
        return field == Project.Field.PAPER ? List.of("A4", "Letter") : List.of();
    }

    private static Content header(Field field) {
        return switch (field.need()) {
            case REQUIRED -> new Content(field.header(), "", Look.HEADER, STARRED, "");
            case UNSTATED -> Content.text(field.header(), Look.HEADER);
            case OPTIONAL, FOLDED -> Content.text(field.header(), Look.OPTIONAL);
        };
    }

    private static Content entry(Field field, String text) {
        return field.isText()
                ? new Content(text.isEmpty() ? null : text, "", Look.TEXT, "@", "")
                : typed(text, field.choices().isEmpty() ? Look.NUMBER : Look.TEXT);
    }

    private static Content typed(String text, Look look) {
        return new Content(InputSheet.Value.typed(text).stored(), "", look, "", "");
    }

    private static int width(Field field, Stream<String> entries) {
        int widest = Stream.of(Arrays.stream(field.header().split(" ")), field.choices().stream(), entries)
                .flatMap(Function.identity())
                .mapToInt(String::length)
                .max()
                .orElse(0);
        int least = PreambleForms.isProse(field) ? 70 : !field.source().isEmpty() ? 22 : field.isText() ? 16 : 11;
        return Math.max(least, Math.min(widest + 5, 75));
    }
}
