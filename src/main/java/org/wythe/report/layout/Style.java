package org.wythe.report.layout;

/**
 * How text looks.
 *
 * @param colour as 0xRRGGBB
 * @param link the anchor that it leads to, or ""
 */
record Style(boolean bold, boolean italic, double size, int colour, String link) {
    static final int BLACK = 0x000000;

    static final int NAVY = 0x1F3864;
    static final int GREY = 0x555555;
    static final int RED = 0x9C0006;
    static final int RULE = 0xA6A6A6;
    static final int FAINT = 0xD4D4D4;
    static final int TINT = 0xE9EDF4;
    static final Style BODY = new Style(false, false, 9, BLACK, "");

    Style bolder() {
        return new Style(true, italic, size, colour, link);
    }

    Style slanted(boolean slant) {
        return new Style(bold, slant, size, colour, link);
    }

    Style sized(double points) {
        return new Style(bold, italic, points, colour, link);
    }

    Style coloured(int rgb) {
        return new Style(bold, italic, size, rgb, link);
    }

    Style linked(String anchor) {
        return new Style(bold, italic, size, colour, anchor);
    }

    /** As an element's size and colour attributes change it. */
    Style under(Element element) {
        Style style = element.has("size") ? sized(Math.max(4, Math.min(60, element.number("size", size)))) : this;
        return switch (element.get("colour")) {
            case "" -> style;
            case "navy" -> style.coloured(NAVY);
            case "grey" -> style.coloured(GREY);
            case "red" -> style.coloured(RED);
            default -> throw new MarkupException("A colour is navy, grey or red.");
        };
    }
}
