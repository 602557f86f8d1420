package org.wythe.report.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageXYZDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineNode;

/** Where the anchors fell, for links, sheet numbers and bookmarks. */
final class Navigation {
    private static final int MINOR = 4;

    private final List<PDPage> pages = new ArrayList<>();
    private final List<String> sections = new ArrayList<>();
    private final Map<String, Place> places = new LinkedHashMap<>();
    private String major = "";
    private String section = "";

    private record Place(Strip.Mark mark, int index, PDPageXYZDestination destination) {}

    void add(PDPage page) {
        pages.add(page);
        sections.add(section);
    }

    /** Records an anchor at a height on the last page. */
    void mark(Strip.Mark mark, double y, boolean atTop) {
        int index = pages.size() - 1;
        PDPageXYZDestination destination = new PDPageXYZDestination();
        destination.setPage(pages.get(index));
        destination.setTop((int) y + 6);
        places.putIfAbsent(mark.id(), new Place(mark, index, destination));
        if (mark.level() > 0) {
            // A minor heading, such as a wall's name, means little without the one above it.
            major = mark.level() < MINOR ? mark.title() : major;
            section = mark.level() < MINOR ? major : major + ": " + mark.title();
            if (atTop) {
                sections.set(index, section);
            }
        }
    }

    PDPage page(int index) {
        return pages.get(index);
    }

    int sheets() {
        return pages.size();
    }

    /** The heading under which a sheet starts. */
    String section(int sheet) {
        return sections.get(sheet - 1);
    }

    /** The number of an anchor's sheet, or "" if there is no such anchor. */
    String sheetOf(String anchor) {
        Place place = places.get(anchor);
        return place == null ? "" : Integer.toString(place.index + 1);
    }

    Optional<PDPageXYZDestination> destination(String anchor) {
        return Optional.ofNullable(places.get(anchor)).map(Place::destination);
    }

    PDDocumentOutline bookmarks() {
        PDDocumentOutline outline = new PDDocumentOutline();
        List<PDOutlineNode> parents = new ArrayList<>(List.of(outline));
        for (Place place : places.values()) {
            if (place.mark.level() > 0) {
                PDOutlineItem item = new PDOutlineItem();
                item.setTitle(place.mark.bookmark());
                item.setDestination(place.destination);
                int depth = Math.min(place.mark.level(), parents.size());
                parents.subList(depth, parents.size()).clear();
                parents.get(depth - 1).addLast(item);
                parents.add(item);
            }
        }
        outline.children().forEach(PDOutlineItem::openNode);
        return outline;
    }
}
