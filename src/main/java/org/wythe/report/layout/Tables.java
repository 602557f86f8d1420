package org.wythe.report.layout;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** Lays out one table. Its header is repeated on each page, and a row too tall for a page is split. */
final class Tables {
    private static final double TALLEST = 300;
    private static final int KEPT_WHOLE = 20;

    private final Element table;
    private final String rules;
    private final double padding;
    private final double side;
    private final List<Element> rows;
    private final List<List<Slot>> slots = new ArrayList<>();
    private final double[] widths;

    private record Slot(Paragraph content, int column, int span, double align, int fill, double height) {}

    Tables(Element table, Inlines inlines, Style base, double width) {
        this.table = table;
        this.rules = table.has("rules") ? table.get("rules") : "grid";
        this.padding = switch (rules) {
            case "none" -> 0.4;
            case "rows" -> 0.8;
            default -> 2.2;
        };
        this.side = rules.equals("rows") ? 2.5 : 4;
        this.rows = table.parts();
        Style style = base.under(table);
        List<String> aligns = List.of(table.get("align").split(" "));
        rows.forEach(row -> slots.add(read(row, inlines, style, aligns)));
        int columns = slots.stream()
                .flatMap(List::stream)
                .mapToInt(slot -> slot.column + slot.span)
                .max()
                .orElse(0);
        this.widths = table.has("widths") ? stated(columns, width) : fitted(columns, width);
    }

    List<Strip> strips() {
        List<Strip> header = new ArrayList<>();
        List<Strip> strips = new ArrayList<>();
        for (int r = 0; r < rows.size(); r++) {
            Element row = rows.get(r);
            boolean inHeader = row.has("head") && strips.size() == header.size();
            boolean keeps = r < rows.size() - 1
                    && (row.has("head")
                            || row.has("keep")
                            || rows.size() <= KEPT_WHOLE
                            || r < 2
                            || r >= rows.size() - 2);
            List<Strip> parts = row(slots.get(r));
            for (Strip part : parts) {
                Strip strip = keeps && parts.size() == 1 ? part.keepingNext() : part;
                strip = row.has("id") ? strip.marked(Strip.Mark.anchor(row.get("id"))) : strip;
                strips.add(inHeader ? strip : strip.under(header));
                if (inHeader) {
                    header.add(part);
                }
            }
        }
        return strips;
    }

    private static List<Slot> read(Element row, Inlines inlines, Style style, List<String> aligns) {
        if (!row.name().equals("tr")) {
            throw row.misplaced();
        }
        List<Slot> slots = new ArrayList<>();
        int column = 0;
        for (Element cell : row.parts()) {
            if (!cell.name().equals("td")) {
                throw cell.misplaced();
            }
            int span = (int) Math.max(1, Math.min(50, cell.number("span", 1)));
            String align = cell.has("align") ? cell.get("align") : aligns.get(Math.min(column, aligns.size() - 1));
            Paragraph content = inlines.of(cell, (row.has("head") ? style.bolder() : style).under(cell));
            int fill = row.has("head") ? Style.TINT : shade(cell.get("shade"));
            slots.add(new Slot(
                    content, column, span, Inlines.alignment(align), fill, Math.min(TALLEST, row.number("height", 0))));
            column += span;
        }
        return slots;
    }

    private static int shade(String name) {
        return switch (name) {
            case "" -> Canvas.NO_FILL;
            case "good" -> 0xEAF4E4;
            case "bad" -> 0xFAD4D6;
            case "doubtful" -> 0xFFEDB8;
            case "tint" -> Style.TINT;
            default -> throw new MarkupException("A shade is good, bad, doubtful or tint.");
        };
    }

    private double[] stated(int columns, double width) {
        double[] shares = Arrays.stream(table.get("widths").split(" "))
                .mapToDouble(table::figure)
                .toArray();
        if (shares.length < columns || Arrays.stream(shares).anyMatch(share -> share <= 0)) {
            throw new MarkupException("<table> has " + columns + " columns, so it needs that many widths above 0.");
        }
        return scaled(shares, width);
    }

    /** Narrow columns get all they ask for, and the wide ones share the rest. */
    private double[] fitted(int columns, double width) {
        double[] wanted = new double[columns];
        Arrays.fill(wanted, 3 * side);
        slots.stream()
                .flatMap(List::stream)
                .filter(slot -> slot.span == 1)
                .forEach(slot -> wanted[slot.column] =
                        Math.max(wanted[slot.column], slot.content.naturalWidth() + 2 * side + 0.1));
        double[] rising = Arrays.stream(wanted).sorted().toArray();
        double left = width;
        for (int i = 0; i < columns; i++) {
            double share = left / (columns - i);
            if (rising[i] > share) {
                return Arrays.stream(wanted).map(each -> Math.min(each, share)).toArray();
            }
            left -= rising[i];
        }
        return scaled(wanted, width);
    }

    private static double[] scaled(double[] shares, double width) {
        double total = Arrays.stream(shares).sum();
        return Arrays.stream(shares).map(share -> share * width / total).toArray();
    }

    private double edge(int column) {
        double x = 0;
        for (int i = 0; i < column; i++) {
            x += widths[i];
        }
        return x;
    }

    private double width(Slot slot) {
        return edge(slot.column + slot.span) - edge(slot.column);
    }

    private List<Strip> row(List<Slot> row) {
        List<Deque<Strip>> lines = new ArrayList<>();
        row.forEach(slot ->
                lines.add(new ArrayDeque<>(slot.content.lines(Math.max(1, width(slot) - 2 * side), slot.align))));
        List<Strip> parts = new ArrayList<>();
        while (lines.stream().anyMatch(rest -> !rest.isEmpty())) {
            parts.add(part(row, lines.stream().map(Tables::take).toList()));
        }
        return parts;
    }

    private static Strip take(Deque<Strip> lines) {
        List<Strip> taken = new ArrayList<>();
        for (double height = 0; height < TALLEST && !lines.isEmpty(); ) {
            height += lines.getFirst().height();
            taken.add(lines.removeFirst());
        }
        return taken.size() == 1 ? taken.get(0) : Strip.stack(taken);
    }

    private Strip part(List<Slot> row, List<Strip> contents) {
        double tallest = contents.stream().mapToDouble(Strip::height).max().orElse(0);
        double height = Math.max(row.get(0).height, tallest + 2 * padding);
        double[] edges = IntStream.rangeClosed(0, row.size())
                .mapToDouble(i -> edge(i < row.size() ? row.get(i).column : widths.length))
                .toArray();
        int[] fills = row.stream().mapToInt(Slot::fill).toArray();
        return Strip.of(height, new RowInk(edges, fills, contents, height, padding, side, rules));
    }

    /** Holds nothing of the markup, so that a long pack's elements can be freed as it is laid out. */
    @SuppressWarnings("ArrayRecordComponent") // private, and never compared
    private record RowInk(
            double[] edges, int[] fills, List<Strip> contents, double height, double padding, double side, String rules)
            implements Ink {
        @Override
        public void draw(Canvas canvas, double x, double y) throws IOException {
            for (int i = 0; i < fills.length; i++) {
                if (fills[i] != Canvas.NO_FILL) {
                    canvas.rectangle(null, fills[i], x + edges[i], y - height, edges[i + 1] - edges[i], height);
                }
                contents.get(i).ink().draw(canvas, x + edges[i] + side, y - padding);
            }
            if (rules.equals("rows")) {
                canvas.line(Canvas.Stroke.of(0.3, Style.FAINT), x, y - height, x + edges[fills.length], y - height);
            } else if (!rules.equals("none")) {
                Canvas.Stroke pen = Canvas.Stroke.of(
                        rules.equals("frame") ? 0.6 : 0.4, rules.equals("frame") ? Style.NAVY : Style.RULE);
                canvas.rectangle(pen, Canvas.NO_FILL, x, y - height, edges[fills.length], height);
                for (int i = 1; i < fills.length; i++) {
                    canvas.line(pen, x + edges[i], y, x + edges[i], y - height);
                }
            }
        }
    }
}
