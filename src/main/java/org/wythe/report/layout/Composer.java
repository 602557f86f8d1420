package org.wythe.report.layout;

import java.util.ArrayList;
import java.util.List;

/** Turns block markup into strips of a given width. */
final class Composer {
    private static final double MARGIN = 104;
    private static final double NEVER_ROOM = 10_000;
    private static final int ENTRIES_IN_BAND = 56;
    private static final int LONGEST_ENTRY = 90;
    private static final double GUTTER = 8;
    private static final double TALLEST_FIGURE = 420;
    private static final List<Double> HEADING_SIZES = List.of(15.0, 12.5, 10.5, 9.5);

    private final Fonts fonts;
    private final Exhibits exhibits;
    private final Inlines inlines;
    private final List<Element> headings = new ArrayList<>();

    Composer(Fonts fonts, Exhibits exhibits) {
        this.fonts = fonts;
        this.exhibits = exhibits;
        this.inlines = new Inlines(fonts, exhibits);
    }

    List<Strip> compose(Element page, double width) {
        headings.clear();
        page.children().stream().filter(block -> block.name().equals("h")).forEach(headings::add);
        return Abreast.map(page.parts(), block -> blocks(List.of(block), width)).stream()
                .flatMap(List::stream)
                .toList();
    }

    private List<Strip> blocks(List<Element> blocks, double width) {
        List<Strip> strips = new ArrayList<>();
        for (Element block : blocks) {
            List<Strip> own = new ArrayList<>(block(block, width));
            if (!own.isEmpty()) {
                own.set(
                        0,
                        own.get(0)
                                .below(Math.min(
                                        300, block.number("above", own.get(0).gap()))));
                if (block.has("id") && !block.name().equals("h")) {
                    own.set(0, own.get(0).marked(Strip.Mark.anchor(block.get("id"))));
                }
                if (block.has("keep")) {
                    own.replaceAll(Strip::keepingNext);
                }
            }
            strips.addAll(own);
        }
        return strips;
    }

    private List<Strip> block(Element block, double width) {
        return switch (block.name()) {
            case "h" -> heading(block, width);
            case "p" -> spaced(4, paragraph(block, Style.BODY, width));
            case "li" -> item(block, width);
            case "table" -> spaced(4, new Tables(block, inlines, Style.BODY.sized(8), width).strips());
            case "cited" -> cited(block, width);
            case "step" -> new StepLines(inlines, block, width).strips();
            case "math" -> mathematics(block, width);
            case "figure" -> figure(block, width);
            case "contents" -> contents(block, width);
            case "space" -> List.of(Strip.of(Math.min(300, block.number("height", 10)), Ink.NONE));
            case "page-break" ->
                List.of(
                        block.has("first")
                                ? Strip.FIRST_PAGE_BREAK
                                : Strip.pageBreak(block.number("room", NEVER_ROOM)));
            default -> throw block.misplaced();
        };
    }

    private List<Strip> paragraph(Element block, Style style, double width) {
        return inlines.of(block, style.under(block)).lines(width, Inlines.alignment(block.get("align")));
    }

    private List<Strip> heading(Element block, double width) {
        int level = level(block);
        Style style = Style.BODY.bolder().coloured(Style.NAVY).sized(HEADING_SIZES.get(level - 1));
        List<Strip> lines = new ArrayList<>(paragraph(block, style, width));
        String bookmark = block.has("bookmark") ? block.get("bookmark") : title(block);
        lines.set(0, lines.get(0).marked(new Strip.Mark(anchor(block), level, title(block), bookmark)));
        if (level <= 2) {
            Canvas.Stroke pen = Canvas.Stroke.of(level == 1 ? 1.2 : 0.5, Style.NAVY);
            lines.add(Strip.of(4, (canvas, x, y) -> canvas.line(pen, x, y - 1.5, x + width, y - 1.5)));
        }
        lines.replaceAll(Strip::keepingNext);
        return spaced(20 - 2.5 * level, lines);
    }

    private List<Strip> item(Element block, double width) {
        List<Strip> lines = new ArrayList<>(paragraph(block, Style.BODY, width - 12));
        Style bullet = Style.BODY.under(block);
        lines.replaceAll(line -> line.indented(12));
        lines.set(
                0,
                lines.get(0).overprinted((canvas, x, y) -> canvas.text("•", bullet, x + 3, y - 0.9 * bullet.size())));
        return spaced(2.5, lines);
    }

    /** Blocks that stay together, with the first one set in the margin beside the rest. */
    private List<Strip> cited(Element block, double width) {
        List<Element> parts = block.parts();
        if (parts.size() < 2) {
            throw new MarkupException("<cited> needs a block for the margin, then at least one more.");
        }
        Strip margin = Strip.stack(spaced(1, blocks(parts.subList(0, 1), MARGIN - GUTTER)));
        List<Strip> strips =
                new ArrayList<>(spaced(0, blocks(parts.subList(1, parts.size()), width - MARGIN - GUTTER)));
        strips.replaceAll(Strip::keepingNext);
        strips.add(Strip.of(Math.max(2, margin.height() - Strip.stack(strips).height()), Ink.NONE));
        double rule = width - MARGIN;
        strips.set(0, strips.get(0).overprinted((canvas, x, y) -> margin.ink().draw(canvas, x + rule + GUTTER, y)));
        strips.replaceAll(strip -> strip.overprinted((canvas, x, y) -> canvas.line(
                Canvas.Stroke.of(0.4, Style.RULE), x + rule, y + strip.gap(), x + rule, y - strip.height())));
        return spaced(7, strips);
    }

    /** "symbol = formula" or "symbol = text". A continued line leaves the symbol out, and keeps its room. */
    private List<Strip> mathematics(Element block, double width) {
        Style style = block.has("bold") ? Style.BODY.bolder() : Style.BODY;
        Box symbol = new Mathematics(fonts, style).symbol(block.get("symbol"));
        double indent = 14
                + new Mathematics(fonts, Style.BODY.bolder())
                        .symbol(block.get("symbol"))
                        .width();
        Box equals = Box.text(fonts, " = ", style);
        double room = width - indent - equals.width();
        List<Box> lines = block.has("ref")
                ? new Mathematics(fonts, style).lines(exhibits.formulaOf(block), room)
                : List.of(Box.text(fonts, block.plainText(), style).within(room, TALLEST_FIGURE));
        List<Strip> strips = new ArrayList<>();
        for (Box line : lines) {
            List<Box> start = !strips.isEmpty()
                    ? List.of(Box.space(indent + equals.width()), line)
                    : block.has("continued")
                            ? List.of(Box.space(indent), equals, line)
                            : List.of(Box.space(indent - symbol.width()), symbol, equals, line);
            strips.add(strip(Box.row(start), 0).below(3.5));
        }
        return strips;
    }

    private List<Strip> figure(Element block, double width) {
        Box drawing = Figures.set(fonts, exhibits.drawingOf(block)).within(width, TALLEST_FIGURE);
        return List.of(strip(drawing, (width - drawing.width()) / 2).below(8).keepingNext());
    }

    private List<Strip> contents(Element block, double width) {
        if (block.number("columns", 1) < 2) {
            return entries(block, width);
        }
        double half = (width - 3 * GUTTER) / 2;
        List<Strip> entries = entries(block, half);
        List<Strip> bands = new ArrayList<>();
        for (int start = 0; start < entries.size(); start += ENTRIES_IN_BAND) {
            List<Strip> band = entries.subList(start, Math.min(entries.size(), start + ENTRIES_IN_BAND));
            Strip left = Strip.stack(spaced(0, band.subList(0, (band.size() + 1) / 2)));
            Strip right = Strip.stack(spaced(0, band.subList((band.size() + 1) / 2, band.size())));
            bands.add(Strip.of(Math.max(left.height(), right.height()), left.ink())
                    .overprinted(right.indented(width - half).ink())
                    .below(8));
        }
        return bands;
    }

    private List<Strip> entries(Element block, double width) {
        List<Strip> strips = new ArrayList<>();
        for (Element heading : headings) {
            int level = level(heading);
            if (level <= block.number("levels", 3) && !heading.has("unlisted")) {
                Style style = (level == 1 ? Style.BODY.bolder() : Style.BODY).linked(anchor(heading));
                double indent = 14 * (level - 1);
                double room = width - indent - 28;
                String words = title(heading);
                int turn = turn(words, style, room);
                Box title = clipped(words.substring(turn).strip(), style, room);
                Ink sheet = (canvas, x, y) -> {
                    Box number = Box.text(fonts, canvas.navigation().sheetOf(style.link()), style);
                    double right = x + width - number.width();
                    number.ink().draw(canvas, right, y - title.ascent());
                    canvas.line(
                            Canvas.Stroke.of(0.3, Style.RULE),
                            x + indent + title.width() + 4,
                            y - title.ascent(),
                            right - 4,
                            y - title.ascent());
                };
                Strip last = strip(title, indent).overprinted(sheet);
                Strip entry = turn == 0
                        ? last
                        : Strip.stack(List.of(
                                strip(Box.text(fonts, words.substring(0, turn), style), indent), last.below(1)));
                strips.add(entry.below(level == 1 ? 7 : 3));
            }
        }
        return strips;
    }

    /** The space at which an entry turns onto a second line, or 0 if it needs none or has none. */
    private int turn(String text, Style style, double width) {
        int space = fonts.width(text, style) <= width ? 0 : text.lastIndexOf(' ', LONGEST_ENTRY);
        while (space > 0 && fonts.width(text.substring(0, space), style) > width) {
            space = text.lastIndexOf(' ', space - 1);
        }
        return Math.max(0, space);
    }

    private Box clipped(String text, Style style, double width) {
        String shown = text;
        for (int count = Math.min(LONGEST_ENTRY, text.codePointCount(0, text.length()));
                count > 0 && fonts.width(shown, style) > width;
                count--) {
            shown = text.substring(0, text.offsetByCodePoints(0, count)) + "…";
        }
        return Box.text(fonts, shown, style);
    }

    private static Strip strip(Box box, double indent) {
        return Strip.of(box.height(), (canvas, x, y) -> box.ink().draw(canvas, x + indent, y - box.ascent()));
    }

    private static List<Strip> spaced(double gap, List<Strip> strips) {
        List<Strip> spaced = new ArrayList<>(strips);
        if (!spaced.isEmpty()) {
            spaced.set(0, spaced.get(0).below(gap));
        }
        return spaced;
    }

    private static int level(Element heading) {
        return (int) Math.max(1, Math.min(HEADING_SIZES.size(), heading.number("level", 1)));
    }

    private static String title(Element heading) {
        return heading.plainText().strip().replaceAll("\\s+", " ");
    }

    private static String anchor(Element heading) {
        return heading.has("id") ? heading.get("id") : title(heading);
    }
}
