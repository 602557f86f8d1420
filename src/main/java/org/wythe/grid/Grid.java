package org.wythe.grid;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A sheet as text, whatever file it came from. Rows may differ in length.
 *
 * @param turned whether its rows are the sheet's columns
 */
public record Grid(String name, List<List<String>> rows, Formatting formatting, boolean turned) {
    /** A joiner stays where it is part of a script or an emoji. */
    private static final Pattern INVISIBLE = Pattern.compile("(?!(?<=\\P{ASCII})[\\u200c\\u200d]\\P{ASCII})\\p{Cf}");

    public Grid(String name, List<List<String>> rows) {
        this(name, rows, Formatting.PLAIN);
    }

    public Grid(String name, List<List<String>> rows, Formatting formatting) {
        this(name, rows, formatting, false);
    }

    /** With all that is outside an area blank. */
    public Grid within(Formatting.Area area) {
        List<List<String>> part = new ArrayList<>(Collections.nCopies(area.top(), List.of()));
        for (int row = area.top(); row <= area.bottom(); row++) {
            int line = row;
            part.add(IntStream.range(0, Math.min(width(row), area.right() + 1))
                    .mapToObj(
                            column -> column < area.left() ? "" : rows.get(line).get(column))
                    .toList());
        }
        return new Grid(name, part, formatting.within(area, part.size()));
    }

    /** The same, with a row for each column. Its cells keep their addresses. */
    public Grid turn(Formatting.Area area) {
        int width = IntStream.rangeClosed(area.top(), area.bottom())
                .map(this::width)
                .max()
                .orElse(0);
        List<List<String>> part = new ArrayList<>(Collections.nCopies(area.left(), List.of()));
        Limit.CELLS.check((long) width * area.bottom(), "A table with one wall to a column");
        for (int column = area.left(); column < Math.min(width, area.right() + 1); column++) {
            int line = column;
            part.add(IntStream.rangeClosed(0, area.bottom())
                    .mapToObj(row -> row < area.top() ? "" : text(row, line))
                    .toList());
        }
        return new Grid(name, part, formatting.turned(area, part.size()), true);
    }

    /** A cell with its number as the sheet prints it, such as 1.10 or 007: for a name, not a quantity. */
    public Cell printed(Cell cell) {
        Formatting.Area area = formatting.around(cell.row(), cell.column());
        String printed = turned
                ? formatting.appearance().printed(area.left(), area.top())
                : formatting.appearance().printed(area.top(), area.left());
        return printed.isEmpty() || cell.isBlank() ? cell : cell.with(printed);
    }

    public List<Doubt> doubts(int row, int column) {
        Formatting.Area area = formatting.around(row, column);
        return turned
                ? formatting.appearance().doubts(area.left(), area.top())
                : formatting.appearance().doubts(area.top(), area.left());
    }

    /** The cell at a row and column counted from 0, trimmed, and blank beyond the grid. */
    public Cell cell(int row, int column) {
        return new Cell(name, row, column, text(row, column), turned);
    }

    /** The cells of a row that are not blank. */
    public List<Cell> filled(int row) {
        List<Cell> filled = new ArrayList<>();
        for (int column = 0; column < width(row); column++) {
            String text = text(row, column);
            if (!text.isEmpty()) {
                filled.add(new Cell(name, row, column, text, turned));
            }
        }
        return filled;
    }

    /** As it is seen: the text of merged cells stands in each of them. */
    public Cell shown(int row, int column) {
        if (formatting.merged().isEmpty()) {
            return cell(row, column);
        }
        Formatting.Area area = formatting.around(row, column);
        return new Cell(name, row, column, text(area.top(), area.left()), turned);
    }

    public int width(int row) {
        return row >= 0 && row < rows.size() ? rows.get(row).size() : 0;
    }

    /** With ordinary spaces, and without the invisible characters that pasting brings. */
    public String text(int row, int column) {
        String text = column < width(row) ? rows.get(row).get(column) : "";
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > '~') {
                return Normalizer.normalize(
                                INVISIBLE.matcher(text).replaceAll("").replaceAll("\\p{Zs}", " "), Normalizer.Form.NFC)
                        .strip();
            }
        }
        return text.strip();
    }
}
