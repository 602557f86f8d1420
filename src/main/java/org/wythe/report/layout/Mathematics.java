package org.wythe.report.layout;

import java.util.ArrayList;
import java.util.List;
import org.wythe.calc.Typeset;

/** Sets {@link Typeset} mathematics as boxes, with real subscripts, fractions and roots. */
record Mathematics(Fonts fonts, Style style) {
    private static final double SCRIPT = 0.72;
    private static final int NO_BREAK = Integer.MAX_VALUE;
    private static final int AT_EQUALS = -3;

    /** A part of a formula. A line may break before it, the more readily the fewer brackets it lies in. */
    private record Chunk(Box box, int reluctance) {}

    Box set(Typeset term) {
        return Box.row(chunks(term).stream().map(Chunk::box).toList());
    }

    Box symbol(String symbol) {
        return set(Typeset.Symbol.of(symbol));
    }

    /** The formula on as many lines as it needs. A part that cannot break is shrunk instead. */
    List<Box> lines(Typeset term, double width) {
        return broken(chunks(term), width);
    }

    /** "symbol = side = side = result", with the result in bold. It breaks most readily at an equals sign. */
    List<Box> equation(String symbol, List<Typeset> sides, String result, double width) {
        List<Chunk> chunks = new ArrayList<>(List.of(new Chunk(symbol(symbol), NO_BREAK)));
        for (Typeset side : sides) {
            chunks.add(new Chunk(upright(" = "), chunks.size() == 1 ? NO_BREAK : AT_EQUALS));
            add(unstacked(side, width - 4 * style.size()), 0, chunks);
        }
        chunks.add(new Chunk(upright(" = "), sides.isEmpty() ? NO_BREAK : AT_EQUALS));
        chunks.add(new Chunk(Box.text(fonts, result, style.bolder()), NO_BREAK));
        return broken(chunks, width);
    }

    /** The width of the widest part of a formula that cannot break. */
    double widestPart(Typeset term) {
        return chunks(term).stream()
                .mapToDouble(chunk -> chunk.box.width())
                .max()
                .orElse(0);
    }

    /** A fraction or root that is wider than the line is written along it, so that it can break and need not shrink. */
    private Typeset unstacked(Typeset term, double width) {
        if (term instanceof Typeset.Sequence sequence) {
            return new Typeset.Sequence(sequence.items().stream()
                    .map(item -> unstacked(item, width))
                    .toList());
        }
        if (term instanceof Typeset.Fenced fenced) {
            return new Typeset.Fenced(unstacked(fenced.content(), width), fenced.bars());
        }
        if (term instanceof Typeset.Fraction fraction && atom(term).width() > width) {
            return new Typeset.Sequence(List.of(
                    bracketed(fraction.numerator(), width),
                    new Typeset.Sign("÷"),
                    bracketed(fraction.denominator(), width)));
        }
        if (term instanceof Typeset.Root root && atom(term).width() > width) {
            return new Typeset.Sequence(List.of(new Typeset.Name("√", ""), bracketed(root.radicand(), width)));
        }
        return term;
    }

    private Typeset bracketed(Typeset term, double width) {
        return new Typeset.Fenced(unstacked(term, width), false);
    }

    private static List<Box> broken(List<Chunk> chunks, double width) {
        List<Box> lines = new ArrayList<>();
        for (int start = 0; start < chunks.size(); ) {
            int end = lineEnd(chunks, start, width);
            Box line =
                    Box.row(chunks.subList(start, end).stream().map(Chunk::box).toList());
            lines.add(line.within(width, line.height()));
            start = end;
        }
        return lines;
    }

    private static int lineEnd(List<Chunk> chunks, int start, double width) {
        int best = -1;
        double x = 0;
        double bestX = 0;
        for (int i = start; i < chunks.size(); i++) {
            Chunk chunk = chunks.get(i);
            boolean better = best < 0 || bestX < width / 3 || chunk.reluctance <= chunks.get(best).reluctance;
            if (i > start && chunk.reluctance != NO_BREAK && better) {
                best = i;
                bestX = x;
            }
            x += chunk.box.width();
            if (x > width && best > 0) {
                return best;
            }
        }
        return chunks.size();
    }

    private List<Chunk> chunks(Typeset term) {
        List<Chunk> chunks = new ArrayList<>();
        add(term, 0, chunks);
        return chunks;
    }

    private void add(Typeset term, int depth, List<Chunk> chunks) {
        double em = style.size();
        if (term instanceof Typeset.Sequence sequence) {
            sequence.items().forEach(item -> add(item, depth, chunks));
        } else if (term instanceof Typeset.Fenced fenced) {
            List<Chunk> inside = new ArrayList<>();
            add(fenced.content(), depth + 1, inside);
            Box content = Box.row(inside.stream().map(Chunk::box).toList());
            chunks.add(new Chunk(fence(content, fenced.bars(), -1), NO_BREAK));
            chunks.addAll(inside);
            chunks.add(new Chunk(fence(content, fenced.bars(), 1), NO_BREAK));
        } else if (term.equals(Typeset.Sign.BESIDE)) {
            chunks.add(new Chunk(Box.space(0.25 * em), NO_BREAK));
        } else if (term.equals(Typeset.Sign.COMMA)) {
            chunks.add(new Chunk(upright(","), NO_BREAK));
            chunks.add(new Chunk(Box.space(0.5 * em), 3 * depth - 2));
        } else if (term instanceof Typeset.Sign sign) {
            chunks.add(
                    sign.equals(Slashes.SLASH)
                            ? new Chunk(upright(" / "), NO_BREAK)
                            : new Chunk(
                                    upright(" " + sign.text() + " "),
                                    3 * depth + (sign.text().equals("×") ? 1 : 0)));
        } else {
            chunks.add(new Chunk(atom(term), NO_BREAK));
        }
    }

    private Box atom(Typeset term) {
        if (term instanceof Typeset.Amount amount) {
            return amount.unit().isEmpty()
                    ? upright(amount.figures())
                    : Box.row(List.of(upright(amount.figures()), unit(amount.unit())));
        }
        if (term instanceof Typeset.Symbol symbol) {
            return subscripted(Box.text(fonts, symbol.letter(), style.slanted(true)), symbol.subscript());
        }
        if (term instanceof Typeset.Name name) {
            return subscripted(upright(name.text()), name.subscript());
        }
        if (term instanceof Typeset.UnitMark mark) {
            return unit(mark.text());
        }
        if (term instanceof Typeset.Fraction fraction) {
            return fraction(set(fraction.numerator()), set(fraction.denominator()));
        }
        if (term instanceof Typeset.Power power) {
            Box base = set(power.base());
            Box exponent = new Mathematics(fonts, script()).set(Slashes.level(power.exponent()));
            return Box.row(List.of(base, Box.space(0.6), exponent.raised(base.ascent() - 0.38 * style.size())));
        }
        return root(set(((Typeset.Root) term).radicand()));
    }

    private Box upright(String text) {
        return Box.text(fonts, text, style.slanted(false));
    }

    /** Grey, so that the figures stand out. */
    private Box unit(String text) {
        return Box.text(fonts, " " + text, style.slanted(false).coloured(Style.GREY));
    }

    private Style script() {
        return style.slanted(false).sized(Math.max(4.5, SCRIPT * style.size()));
    }

    private Box subscripted(Box base, String subscript) {
        return subscript.isEmpty()
                ? base
                : Box.row(List.of(base, Box.text(fonts, subscript, script()).raised(-0.18 * style.size())));
    }

    private Box fraction(Box top, Box bottom) {
        double axis = 0.32 * style.size();
        double gap = 0.16 * style.size();
        double width = Math.max(top.width(), bottom.width()) + 5;
        return new Box(width, axis + gap + top.height(), bottom.height() + gap - axis, (canvas, x, y) -> {
            top.ink().draw(canvas, x + (width - top.width()) / 2, y + axis + gap + top.descent());
            bottom.ink().draw(canvas, x + (width - bottom.width()) / 2, y + axis - gap - bottom.ascent());
            canvas.line(pen(), x + 1, y + axis, x + width - 1, y + axis);
        });
    }

    private Box root(Box radicand) {
        double sign = 0.75 * style.size();
        double top = radicand.ascent() + 1.8;
        double bottom = -radicand.descent();
        double width = sign + radicand.width() + 2.5;
        return new Box(width, top + 0.8, radicand.descent(), (canvas, x, y) -> {
            double hook = y + bottom + 0.45 * style.size();
            canvas.line(
                    pen(),
                    x + 0.5,
                    hook - 1,
                    x + 0.25 * sign,
                    hook,
                    x + 0.5 * sign,
                    y + bottom,
                    x + 0.9 * sign,
                    y + top,
                    x + width - 1,
                    y + top);
            radicand.ink().draw(canvas, x + sign + 0.5, y);
        });
    }

    /** @param side -1 for the opening one and 1 for the closing one */
    private Box fence(Box content, boolean bar, int side) {
        double top = content.ascent() + 0.6;
        double bottom = content.descent() + 0.4;
        double bulge = Math.min(0.55 * style.size(), 1.6 + 0.12 * content.height());
        double width = bar ? 4 : 0.75 * bulge + 1.8;
        return new Box(width, top, bottom, (canvas, x, y) -> {
            if (bar) {
                canvas.line(pen(), x + 2, y - bottom, x + 2, y + top);
            } else {
                canvas.crescent(
                        style.colour(), side < 0 ? x + width - 0.7 : x + 0.7, y - bottom, y + top, side * bulge);
            }
        });
    }

    private Canvas.Stroke pen() {
        return Canvas.Stroke.of(0.5, style.colour());
    }
}
