package org.wythe.report.layout;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PageMode;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.wythe.grid.Progress;

/** Flows markup onto pages, each inside the same frame. */
public final class Printer {
    private static final double LEFT = 50;
    private static final double RIGHT = 36;
    private static final double TOP = 27;
    private static final double BOTTOM = 26;
    private static final double CLEARANCE = 9;
    private static final double SHORTEST_PAGE = 90;
    /** A heading this near the top, as under another heading, still names the page. */
    private static final double HEADINGS = 30;

    /** The pages that are drawn side by side. */
    private static final int BATCH = 64;

    private final PDDocument document;
    private final PDRectangle paper;
    private final Fonts fonts;
    private final Composer composer;
    private final Navigation navigation = new Navigation();
    private final List<List<Placed>> pages = new ArrayList<>();
    private final Strip head;
    private final Strip foot;
    private double y;
    private boolean atTop;
    private int lastBreak = 1;

    private record Placed(Ink ink, double top) {}

    /** @param head what stands above the text of every page, as {@code foot} stands below it */
    public Printer(PDDocument document, PDRectangle paper, Fonts fonts, Exhibits exhibits, Element head, Element foot) {
        this.document = document;
        this.paper = paper;
        this.fonts = fonts;
        this.composer = new Composer(fonts, exhibits);
        this.head = Strip.stack(composer.compose(head, width()));
        this.foot = Strip.stack(composer.compose(foot, width()));
        if (this.head.height() + this.foot.height() > paper.getHeight() / 3) {
            throw new MarkupException("The title block and the stamp take more than a third of the page.");
        }
    }

    public void layOut(Element body) {
        List<Strip> strips = withoutWidows(composer.compose(body, width()));
        newPage();
        for (int start = 0; start < strips.size(); ) {
            int end = start + 1;
            while (end < strips.size() && strips.get(end - 1).flow() == Strip.Flow.KEEPS_NEXT) {
                end++;
            }
            List<Strip> group = strips.subList(start, end);
            double height = Strip.stack(
                            group.stream().filter(strip -> !strip.isBreak()).toList())
                    .height();
            // A group that would leave most of a page empty is split instead.
            if (!atTop && y - height < floor() && height < 0.7 * (ceiling() - floor())) {
                newPage();
            }
            group.forEach(this::place);
            start = end;
        }
    }

    public void draw(Progress progress) throws IOException {
        for (int first = 0; first < pages.size(); first += BATCH) {
            List<Integer> batch = IntStream.range(first, Math.min(pages.size(), first + BATCH))
                    .boxed()
                    .toList();
            for (Canvas canvas : Abreast.map(batch, this::draw)) {
                canvas.addTo(document);
                progress.report("Printing", canvas.sheet(), pages.size());
            }
            batch.forEach(index -> pages.set(index, List.of()));
        }
        fonts.embed();
        document.getDocumentCatalog().setDocumentOutline(navigation.bookmarks());
        document.getDocumentCatalog().setPageMode(PageMode.USE_OUTLINES);
    }

    private Canvas draw(int index) {
        try {
            Canvas canvas = new Canvas(index, fonts, navigation);
            head.ink().draw(canvas, LEFT, paper.getHeight() - TOP);
            for (Placed placed : pages.get(index)) {
                placed.ink.draw(canvas, LEFT, placed.top);
            }
            foot.ink().draw(canvas, LEFT, BOTTOM + foot.height());
            canvas.finish();
            return canvas;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Ties together the last few lines before each break, so that no page holds only a line or two. */
    private static List<Strip> withoutWidows(List<Strip> strips) {
        List<Strip> tied = new ArrayList<>(strips);
        double tail = 0;
        for (int i = tied.size() - 1; i >= 0; i--) {
            Strip strip = tied.get(i);
            if (tail > 0 && tail < SHORTEST_PAGE) {
                tied.set(i, strip.keepingNext());
            }
            tail = strip.flow() == Strip.Flow.ENDS_PAGE ? 0 : tail + strip.gap() + strip.height();
        }
        return tied;
    }

    private void place(Strip strip) {
        boolean full = strip.flow() == Strip.Flow.ENDS_FIRST_PAGE
                ? pages.size() == lastBreak
                : y - strip.gap() - strip.height() < floor();
        if (!atTop && full) {
            newPage();
        }
        if (strip.isBreak()) {
            lastBreak = pages.size();
            return;
        }
        if (atTop) {
            strip.repeated().forEach(this::put);
        } else {
            y -= strip.gap();
        }
        strip.marks().forEach(mark -> navigation.mark(mark, y, ceiling() - y < HEADINGS));
        put(strip);
        atTop = false;
    }

    private void put(Strip strip) {
        pages.get(pages.size() - 1).add(new Placed(strip.ink(), y));
        y -= strip.height();
    }

    private void newPage() {
        navigation.add(new PDPage(paper));
        pages.add(new ArrayList<>());
        y = ceiling();
        atTop = true;
    }

    private double width() {
        return paper.getWidth() - LEFT - RIGHT;
    }

    private double ceiling() {
        return paper.getHeight() - TOP - head.height() - CLEARANCE;
    }

    private double floor() {
        return BOTTOM + foot.height() + CLEARANCE / 2;
    }
}
