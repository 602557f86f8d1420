package org.wythe.workbook.read;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;
import org.wythe.grid.Appearance;
import org.wythe.grid.Doubt;
import org.wythe.grid.Formatting;
import org.wythe.grid.Grid;
import org.wythe.units.Numbers;

/** A user's sheet. Rows may differ in length. */
public record InputSheet(String name, List<List<Value>> rows, Formatting formatting) {
    InputSheet(String name, List<List<Value>> rows) {
        this(name, rows, Formatting.PLAIN);
    }

    /** With merged cells, by addresses such as B2:B4, and hidden rows and columns, counted from 0. */
    public static InputSheet of(
            String name, List<List<Value>> rows, List<String> merged, Set<Integer> hidden, Set<Integer> hiddenColumns) {
        List<Formatting.Area> areas = merged.stream()
                .filter(address -> address.matches("[A-Z]{1,3}[1-9]\\d{0,6}:[A-Z]{1,3}[1-9]\\d{0,6}"))
                .map(CellRangeAddress::valueOf)
                .map(area -> new Formatting.Area(
                        area.getFirstRow(), area.getFirstColumn(), area.getLastRow(), area.getLastColumn()))
                .toList();
        return new InputSheet(
                name, rows, Formatting.of(areas, hidden, rows.size()).with(hiddenColumns, new OfValues(rows)));
    }

    private record OfValues(List<List<Value>> rows) implements Appearance {
        @Override
        public String printed(int row, int column) {
            Value value = at(row, column);
            return value.stored instanceof Double number ? value.format.printed(number) : "";
        }

        @Override
        public List<Doubt> doubts(int row, int column) {
            return at(row, column).doubts;
        }

        private Value at(int row, int column) {
            return row < rows.size() && column < rows.get(row).size()
                    ? rows.get(row).get(column)
                    : Value.EMPTY;
        }
    }

    /**
     * A cell's content.
     *
     * @param stored a String, Double or Boolean as a formula would see it, or null for an empty cell
     * @param text as the engine reads it
     * @param displaced what the file had saved there, if a formula was worked out again
     */
    public record Value(
            @Nullable Object stored,
            String text,
            NumberFormat format,
            List<Doubt> doubts,
            @Nullable Value displaced) {
        public static final Value EMPTY = new Value(null, "");
        private static final Pattern PLAIN_NUMBER = Pattern.compile("-?\\d{1,15}(\\.\\d{1,15})?");

        public Value(@Nullable Object stored, String text) {
            this(stored, text, NumberFormat.GENERAL, List.of(), null);
        }

        Value over(Value saved) {
            return new Value(stored, text, format, doubts, saved);
        }

        public Value with(Doubt doubt) {
            return new Value(
                    stored,
                    text,
                    format,
                    Stream.concat(doubts.stream(), Stream.of(doubt)).distinct().toList(),
                    displaced);
        }

        public static Value of(String text) {
            return new Value(text, text);
        }

        public static Value of(boolean truth) {
            return new Value(truth, truth ? "TRUE" : "FALSE");
        }

        /** Text becomes a number only when nothing is lost, so "007" and "1.10" stay as they are. */
        public static Value typed(String text) {
            if (text.isEmpty()) {
                return EMPTY;
            }
            boolean number = PLAIN_NUMBER.matcher(text).matches()
                    && Numbers.exact(Double.parseDouble(text)).equals(text);
            return new Value(number ? (Object) Double.valueOf(text) : text, text);
        }
    }

    public Grid grid() {
        return new Grid(
                name,
                rows.stream().map(row -> row.stream().map(Value::text).toList()).toList(),
                formatting);
    }

    public InputSheet named(String other) {
        return new InputSheet(other, rows, formatting);
    }

    public int width() {
        return rows.stream().mapToInt(List::size).max().orElse(0);
    }
}
