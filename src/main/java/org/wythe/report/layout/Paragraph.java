package org.wythe.report.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Words and boxes to be broken into lines. */
final class Paragraph {
    private static final double LEADING = 0.28;
    private static final Box TAB = new Box(0, 0, 0, (canvas, x, y) -> {});

    private final Fonts fonts;
    private final Style base;
    private final List<Piece> pieces = new ArrayList<>();
    private boolean spaced = true;

    /** A word with the space after it, a box, or the end of a line. A line may break after a space. */
    private record Piece(String text, Style style, @Nullable Box box, double width, double space, boolean endsLine) {}

    Paragraph(Fonts fonts, Style base) {
        this.fonts = fonts;
        this.base = base;
    }

    /** Adds text, with each run of white space as one space. */
    void add(String text, Style style) {
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            boolean isSpace = i < text.length() && Character.isWhitespace(text.charAt(i));
            if (isSpace || i == text.length()) {
                String word = text.substring(start, i);
                if (!word.isEmpty() || (isSpace && !spaced)) {
                    pieces.add(new Piece(
                            word, style, null, fonts.width(word, style), isSpace ? fonts.width(" ", style) : 0, false));
                    spaced = isSpace;
                }
                start = i + 1;
            }
        }
    }

    void add(Box box) {
        pieces.add(new Piece("", base, box, box.width(), 0, false));
        spaced = false;
    }

    /** What follows is set against the right edge. */
    void tab() {
        pieces.add(new Piece("", base, TAB, 0, 0, false));
        spaced = true;
    }

    void endLine() {
        pieces.add(new Piece("", base, null, 0, 0, true));
        spaced = true;
    }

    /** The width that it takes when no line is broken. */
    double naturalWidth() {
        double widest = 0;
        double x = 0;
        for (Piece piece : pieces) {
            widest = piece.width > 0 ? Math.max(widest, x + piece.width) : widest;
            x = piece.endsLine ? 0 : x + piece.width + piece.space;
        }
        return widest;
    }

    /** @param align 0 for left, 0.5 for centre and 1 for right */
    List<Strip> lines(double width, double align) {
        List<Piece> fitting = pieces.stream().anyMatch(piece -> piece.width > width)
                ? pieces.stream().flatMap(piece -> fit(piece, width)).toList()
                : pieces;
        List<Strip> lines = new ArrayList<>();
        int start = 0;
        int lastBreak = 0;
        double x = 0;
        for (int i = 0; i < fitting.size(); i++) {
            Piece piece = fitting.get(i);
            if (piece.endsLine || (i > start && piece.width > 0 && x + piece.width > width + 0.01)) {
                int end = piece.endsLine ? i + 1 : lastBreak > start ? lastBreak : i;
                lines.add(line(fitting.subList(start, end), width, align));
                start = end;
                i = end - 1;
                x = 0;
            } else {
                x += piece.width + piece.space;
                lastBreak = piece.space > 0 ? i + 1 : lastBreak;
            }
        }
        if (start < fitting.size() || lines.isEmpty()) {
            lines.add(line(fitting.subList(start, fitting.size()), width, align));
        }
        return lines;
    }

    /** A word too long for any line may break anywhere, and a box shrinks. */
    private Stream<Piece> fit(Piece piece, double width) {
        if (piece.width <= width) {
            return Stream.of(piece);
        }
        if (piece.box != null) {
            return Stream.of(new Piece("", base, piece.box.within(width, piece.box.height()), width, 0, false));
        }
        Stream<Piece> letters = piece.text
                .codePoints()
                .mapToObj(Character::toString)
                .map(letter -> new Piece(letter, piece.style, null, fonts.width(letter, piece.style), 0, false));
        return Stream.concat(letters, Stream.of(new Piece("", piece.style, null, 0, piece.space, false)));
    }

    private Strip line(List<Piece> line, double width, double align) {
        int end = line.size();
        while (end > 0 && line.get(end - 1).width == 0 && line.get(end - 1).box == null) {
            end--;
        }
        List<Box> boxes = new ArrayList<>();
        StringBuilder run = new StringBuilder();
        double runWidth = 0;
        for (int i = 0; i < end; i++) {
            Piece piece = line.get(i);
            if (piece.box != null) {
                boxes.add(piece.box);
                continue;
            }
            boolean last = i == end - 1;
            run.append(piece.text).append(piece.space > 0 && !last ? " " : "");
            runWidth += piece.width + (last ? 0 : piece.space);
            if (last || line.get(i + 1).box != null || !line.get(i + 1).style.equals(piece.style)) {
                boxes.add(Box.text(run.toString(), piece.style, runWidth));
                run.setLength(0);
                runWidth = 0;
            }
        }
        int tab = boxes.indexOf(TAB);
        if (tab >= 0) {
            boxes.set(tab, Box.space(width - Box.row(boxes).width()));
        }
        Box row = Box.row(boxes);
        double ascent = Math.max(row.ascent(), 0.76 * base.size()) + LEADING / 2 * base.size();
        double descent = Math.max(row.descent(), (0.22 + LEADING / 2) * base.size());
        double indent = align * (width - row.width());
        return Strip.of(ascent + descent, (canvas, x, y) -> row.ink().draw(canvas, x + indent, y - ascent));
    }
}
