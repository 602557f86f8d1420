package org.wythe.workbook.tabs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Gathers the rows of a {@link Tab}, and sizes its columns to its tables. */
final class TabBuilder {
    private static final int NARROWEST = 13;
    private static final int WIDEST = 60;
    private static final int LINE = 150;

    private final List<List<Content>> rows = new ArrayList<>();
    private int headerRows;

    void line(String text, Look look) {
        row(List.of(Content.text(text, look)));
    }

    void gap() {
        row(List.of());
    }

    void headers(List<String> headers) {
        row(headers.stream().map(header -> Content.text(header, Look.HEADER)).toList());
    }

    void row(List<Content> cells) {
        rows.add(cells);
    }

    /** Keeps the rows so far in view. */
    void freeze() {
        headerRows = rows.size();
    }

    /** The number of the next row, as a spreadsheet counts. */
    int nextRow() {
        return rows.size() + 1;
    }

    Tab finish(String name, Tab.Use use, List<Integer> widths) {
        return new Tab(name, use, List.copyOf(rows), widths, headerRows, "");
    }

    Tab finish(String name, Tab.Use use, String bars) {
        List<Integer> widths = new ArrayList<>();
        for (List<Content> row : rows) {
            widths.addAll(Collections.nCopies(Math.max(0, row.size() - widths.size()), NARROWEST));
            for (int column = 0; column < row.size(); column++) {
                widths.set(column, Math.max(widths.get(column), width(row.get(column))));
            }
        }
        return new Tab(name, use, List.copyOf(rows), List.copyOf(widths), headerRows, bars);
    }

    /** Titles run over their neighbours, and headers wrap between words. */
    private static int width(Content cell) {
        if (!cell.look().boxed() || !(cell.value() instanceof String text)) {
            return 0;
        }
        boolean wraps = cell.look() == Look.HEADER || cell.look() == Look.HELP;
        int letters = wraps
                ? Arrays.stream(text.split("\\s"))
                        .mapToInt(String::length)
                        .max()
                        .orElse(0)
                : text.length();
        return Math.min(WIDEST, (int) (letters * (cell.look().align() == Look.Align.CENTRE && !wraps ? 1.25 : 1)) + 4);
    }

    /** Prose outside a table, broken into lines, since merged cells do not grow to fit. */
    void paragraph(String text, Look look) {
        String rest = text;
        String indent = "";
        while (rest.length() > LINE) {
            int space = rest.lastIndexOf(' ', LINE);
            int end = space > 0 ? space : LINE;
            line(indent + rest.substring(0, end), look);
            rest = rest.substring(end).strip();
            indent = "    ";
        }
        line(indent + rest, look);
    }
}
