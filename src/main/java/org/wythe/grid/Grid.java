package org.wythe.grid;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A sheet as text, whatever file it came from. Rows may differ in length. */
public record Grid(String name, List<List<String>> rows, Formatting formatting) {
    /** A joiner stays where it is part of a script or an emoji. */
    private static final Pattern INVISIBLE = Pattern.compile("(?!(?<=\\P{ASCII})[\\u200c\\u200d]\\P{ASCII})\\p{Cf}");

    public Grid(String name, List<List<String>> rows) {
        this(name, rows, Formatting.PLAIN);
    }

    /** The cell at a row and column counted from 0, trimmed, and blank beyond the grid. */
    public Cell cell(int row, int column) {
        return new Cell(name, row, column, text(row, column));
    }

    /** The cells of a row that are not blank. */
    public List<Cell> filled(int row) {
        List<Cell> filled = new ArrayList<>();
        for (int column = 0; column < width(row); column++) {
            String text = text(row, column);
            if (!text.isEmpty()) {
                filled.add(new Cell(name, row, column, text));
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
        return new Cell(name, row, column, text(area.top(), area.left()));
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
