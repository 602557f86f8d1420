package org.wythe.report.layout;

import java.util.function.Function;

/** Reads the markup inside a paragraph, heading or cell. */
record Inlines(Fonts fonts, Exhibits exhibits) {
    private static final double BAR = 44;
    private static final int LONGEST_HEADING = 64;

    Paragraph of(Element element, Style style) {
        Paragraph paragraph = new Paragraph(fonts, style);
        addChildren(element, style, paragraph);
        return paragraph;
    }

    /** 0 for left, 0.5 for centre and 1 for right. */
    static double alignment(String name) {
        return switch (name) {
            case "", "left" -> 0;
            case "centre" -> 0.5;
            case "right" -> 1;
            default -> throw new MarkupException("An alignment is left, centre or right.");
        };
    }

    private void addChildren(Element parent, Style style, Paragraph paragraph) {
        for (Element child : parent.children()) {
            switch (child.name()) {
                case "" -> paragraph.add(child.text(), style);
                case "b" -> addChildren(child, style.bolder().under(child), paragraph);
                case "i" -> addChildren(child, style.slanted(true).under(child), paragraph);
                case "span" -> addChildren(child, style.under(child), paragraph);
                case "a" -> addChildren(child, style.linked(child.get("to")), paragraph);
                case "br" -> paragraph.endLine();
                case "tab" -> paragraph.tab();
                default -> paragraph.add(box(child, style));
            }
        }
    }

    private Box box(Element element, Style style) {
        return switch (element.name()) {
            case "sym" -> new Mathematics(fonts, style).symbol(element.plainText());
            case "logo" -> exhibits.logo(element.number("width", 150), element.number("height", 50));
            case "signature" ->
                signature(element.get("role"), element.number("width", 150), element.number("height", 70));
            case "bar" -> bar(element.number("value", 0), style);
            case "sheet-of" ->
                late(
                        fonts.width("0000", style),
                        1,
                        style.linked(element.get("id")),
                        canvas -> canvas.navigation().sheetOf(element.get("id")));
            case "sheet" ->
                late(
                        fonts.width("Sheet 000 of 000", style),
                        0,
                        style,
                        canvas -> "Sheet " + canvas.sheet() + " of "
                                + canvas.navigation().sheets());
            case "section" ->
                late(
                        element.number("width", 200),
                        0,
                        style,
                        canvas -> clipped(canvas.navigation().section(canvas.sheet())));
            default -> throw element.misplaced();
        };
    }

    /** Room for text that is known only once the pages are counted. */
    private Box late(double width, double align, Style style, Function<Canvas, String> text) {
        Box room = Box.text("", style, width);
        return new Box(width, room.ascent(), room.descent(), (canvas, x, y) -> {
            Box box = Box.text(fonts, text.apply(canvas), style).within(width, room.height());
            box.ink().draw(canvas, x + align * (width - box.width()), y);
        });
    }

    private static Box signature(String role, double width, double height) {
        if (!role.matches("[\\p{Alnum} ]+")) {
            throw new MarkupException("<signature> needs a role, in letters, digits and spaces.");
        }
        return new Box(width, height, 0, (canvas, x, y) -> canvas.signatureField(role, x, y, width, height));
    }

    /** A full bar is a utilisation of 1. */
    private static Box bar(double utilisation, Style style) {
        double height = 0.66 * style.size();
        return new Box(BAR, height, 0, (canvas, x, y) -> {
            canvas.rectangle(
                    null, utilisation > 1 ? Style.RED : 0x9DB4D6, x, y, BAR * Math.min(1, utilisation), height);
            canvas.rectangle(Canvas.Stroke.of(0.4, Style.GREY), Canvas.NO_FILL, x, y, BAR, height);
        });
    }

    private static String clipped(String heading) {
        return heading.length() <= LONGEST_HEADING ? heading : heading.substring(0, LONGEST_HEADING) + "…";
    }
}
