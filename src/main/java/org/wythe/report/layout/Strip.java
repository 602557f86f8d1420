package org.wythe.report.layout;

import java.util.List;
import java.util.stream.Stream;

/**
 * A band across the page that is never split. Its ink is placed by its top left corner.
 *
 * @param gap the space above it, dropped at the top of a page
 * @param repeated what goes above it at the top of a page, such as its table's header
 * @param marks the anchors that lead to it
 */
record Strip(double height, Ink ink, double gap, Flow flow, List<Strip> repeated, List<Mark> marks) {
    /** Ends a page that began at a break, so that what has spilled from such a page is not left alone. */
    static final Strip FIRST_PAGE_BREAK = new Strip(0, Ink.NONE, 0, Flow.ENDS_FIRST_PAGE, List.of(), List.of());

    /** What may follow it. */
    enum Flow {
        FREE,
        KEEPS_NEXT,
        ENDS_PAGE,
        ENDS_FIRST_PAGE
    }

    /** An anchor. One with a level above 0 is also a bookmark. */
    record Mark(String id, int level, String title, String bookmark) {
        static Mark anchor(String id) {
            return new Mark(id, 0, "", "");
        }
    }

    /** Ends the page, unless it has this much room left. */
    static Strip pageBreak(double room) {
        return new Strip(room, Ink.NONE, 0, Flow.ENDS_PAGE, List.of(), List.of());
    }

    boolean isBreak() {
        return flow == Flow.ENDS_PAGE || flow == Flow.ENDS_FIRST_PAGE;
    }

    static Strip of(double height, Ink ink) {
        return new Strip(height, ink, 0, Flow.FREE, List.of(), List.of());
    }

    /** One above another. */
    static Strip stack(List<Strip> strips) {
        double height = 0;
        for (Strip strip : strips) {
            height += strip.gap + strip.height;
        }
        return of(height, (canvas, x, y) -> {
            double top = y;
            for (Strip strip : strips) {
                strip.ink.draw(canvas, x, top - strip.gap);
                top -= strip.gap + strip.height;
            }
        });
    }

    Strip below(double space) {
        return new Strip(height, ink, space, flow, repeated, marks);
    }

    Strip keepingNext() {
        return flow == Flow.FREE ? new Strip(height, ink, gap, Flow.KEEPS_NEXT, repeated, marks) : this;
    }

    Strip under(List<Strip> header) {
        return new Strip(height, ink, gap, flow, header, marks);
    }

    Strip marked(Mark mark) {
        return new Strip(
                height,
                ink,
                gap,
                flow,
                repeated,
                Stream.concat(marks.stream(), Stream.of(mark)).toList());
    }

    Strip indented(double indent) {
        return new Strip(
                height,
                (canvas, x, y) -> ink.draw(canvas, x + indent, y),
                gap,
                flow,
                repeated.stream().map(header -> header.indented(indent)).toList(),
                marks);
    }

    /** With more ink, which takes no room. */
    Strip overprinted(Ink more) {
        return new Strip(
                height,
                (canvas, x, y) -> {
                    ink.draw(canvas, x, y);
                    more.draw(canvas, x, y);
                },
                gap,
                flow,
                repeated,
                marks);
    }
}
