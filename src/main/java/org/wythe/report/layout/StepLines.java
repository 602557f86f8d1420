package org.wythe.report.layout;

import java.util.ArrayList;
import java.util.List;
import org.wythe.calc.Typeset;

/** Lays out a {@code <step>}: what it is, its equation, and its source in the margin, in the least height. */
final class StepLines {
    private static final double MARGIN = 98;
    private static final double GUTTER = 4;
    private static final double INDENT = 22;
    private static final double HANG = 10;
    private static final double PADDING = 1;
    private static final double TALLEST = 300;
    /** Where an equation may start beside its description, as shares of the room. The first is the usual one. */
    private static final List<Double> TABS = List.of(0.36, 0.25, 0.56, 0.76, 0.8);

    private final Element step;
    private final Mathematics mathematics;
    private final Paragraph what;
    private final List<Strip> source;
    private final List<Typeset> sides;
    private final double width;
    private final double margin;
    private final double room;

    StepLines(Inlines inlines, Element step, double width) {
        List<Element> parts = step.parts();
        if (parts.size() != 2) {
            throw new MarkupException("<step> needs two <p>: what it is, and its source.");
        }
        Style style = Style.BODY.sized(8).under(step);
        this.step = step;
        this.margin = Math.max(MARGIN, Math.min(width / 3, step.number("margin", MARGIN)));
        this.mathematics = new Mathematics(inlines.fonts(), style);
        this.what = inlines.of(parts.get(0), style.under(parts.get(0)));
        this.source = inlines.of(parts.get(1), style.under(parts.get(1))).lines(margin - GUTTER, 0);
        this.sides = inlines.exhibits().workingOf(step);
        this.width = width;
        this.room = width - margin - GUTTER;
    }

    /** With its fractions stacked, unless simple ones save a line by being written along it. */
    List<Strip> strips() {
        List<Strip> stacked = strips(sides);
        List<Typeset> level = sides.stream().map(Slashes::level).toList();
        List<Strip> slashed = level.equals(sides) ? stacked : strips(level);
        return Strip.stack(slashed).height() < Strip.stack(stacked).height() - 4 ? slashed : stacked;
    }

    private List<Strip> strips(List<Typeset> sides) {
        List<Strip> stacked = new ArrayList<>(what.lines(room, 0));
        stacked.addAll(equation(sides, INDENT));
        Strip best = Strip.stack(stacked);
        if (best.height() > TALLEST) {
            // A very long formula runs over the page.
            stacked.set(
                    0,
                    stacked.get(0)
                            .overprinted(Strip.stack(source)
                                    .indented(width - margin + GUTTER)
                                    .ink()));
            return stacked;
        }
        double widest =
                sides.stream().mapToDouble(mathematics::widestPart).max().orElse(0);
        double toBeat = best.height() + 4;
        for (double tab : TABS) {
            if (widest + 45 < (1 - tab) * room) {
                List<Strip> equation = equation(sides, tab * room);
                Strip row = beside(Strip.stack(what.lines(tab * room - 2 * GUTTER, 0)), Strip.stack(equation));
                if (row.height() < toBeat && (tab <= TABS.get(0) || equation.size() == 1)) {
                    best = row;
                    toBeat = Math.max(row.height(), Strip.stack(source).height()) - 4;
                }
            }
        }
        return List.of(ruled(beside(best, Strip.stack(source).indented(width - margin + GUTTER))));
    }

    private List<Strip> equation(List<Typeset> sides, double start) {
        List<Strip> lines = new ArrayList<>();
        for (Box line : mathematics.equation(step.get("symbol"), sides, step.get("result"), room - start - HANG)) {
            double indent = lines.isEmpty() ? start : start + HANG;
            double ascent = line.ascent() + 1.1;
            lines.add(Strip.of(
                    ascent + Math.max(2.8, line.descent() + 0.8),
                    (canvas, x, y) -> line.ink().draw(canvas, x + indent, y - ascent)));
        }
        return lines;
    }

    /** Side by side, about one middle. */
    private static Strip beside(Strip left, Strip right) {
        double height = Math.max(left.height(), right.height());
        return Strip.of(height, (canvas, x, y) -> {
            left.ink().draw(canvas, x, y - (height - left.height()) / 2);
            right.ink().draw(canvas, x, y - (height - right.height()) / 2);
        });
    }

    private Strip ruled(Strip row) {
        double height = row.height() + 2 * PADDING;
        double across = width;
        Canvas.Stroke pen = Canvas.Stroke.of(0.3, Style.FAINT);
        return Strip.of(height, (canvas, x, y) -> {
            row.ink().draw(canvas, x, y - PADDING);
            canvas.line(pen, x, y - height, x + across, y - height);
            canvas.line(pen, x + across - margin, y, x + across - margin, y - height);
        });
    }
}
