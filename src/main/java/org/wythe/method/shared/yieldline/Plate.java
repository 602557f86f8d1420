package org.wythe.method.shared.yieldline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.wythe.method.shared.Edge;
import org.wythe.method.shared.Edges;
import org.wythe.method.shared.Opening;
import org.wythe.method.shared.Panel;

/** A panel's outline, supports and openings. */
public record Plate(double length, double height, Edges edges, List<Hole> holes) {
    /** An opening, and where its load goes. */
    public record Hole(Rectangle area, Opening.Spans spans) {}

    /** Sizes are taken to a micron, so that edges which meet on paper meet exactly. */
    public Plate {
        length = snapped(length);
        height = snapped(height);
        holes = holes.stream()
                .map(hole -> new Hole(
                        new Rectangle(
                                snapped(hole.area.left()),
                                snapped(hole.area.bottom()),
                                snapped(hole.area.right()),
                                snapped(hole.area.top())),
                        hole.spans))
                .sorted(Comparator.<Hole>comparingDouble(hole -> hole.area.left())
                        .thenComparingDouble(hole -> hole.area.bottom()))
                .toList();
    }

    Rectangle outline() {
        return new Rectangle(0, 0, length, height);
    }

    /** With left and right swapped. */
    Plate mirrored() {
        return new Plate(
                length,
                height,
                new Edges(edges.top(), edges.bottom(), /* left= */ edges.right(), /* right= */ edges.left()),
                holes.stream()
                        .map(hole -> new Hole(
                                new Rectangle(
                                        length - hole.area.right(),
                                        hole.area.bottom(),
                                        length - hole.area.left(),
                                        hole.area.top()),
                                hole.spans))
                        .toList());
    }

    /** The edge that a line lies along, if it does. */
    Optional<Edge> edgeUnder(Segment line) {
        double x = line.x(0.5);
        double y = line.y(0.5);
        if (y < Segment.SLACK || y > height - Segment.SLACK) {
            return Optional.of(y < height / 2 ? edges.bottom() : edges.top());
        }
        if (x < Segment.SLACK || x > length - Segment.SLACK) {
            return Optional.of(x < length / 2 ? edges.left() : edges.right());
        }
        return Optional.empty();
    }

    /** A fold, cut into the pieces that crack masonry and those that turn freely. */
    List<YieldLine> cut(Segment line, double rotation) {
        if (edgeUnder(line).orElse(Edge.FIXED) != Edge.FIXED) {
            return List.of(new YieldLine(line, rotation, YieldLine.Place.SUPPORT));
        }
        List<Segment.Stretch> gaps = new ArrayList<>();
        for (int i = 0; i < holes.size(); i++) {
            Segment.Stretch gap = line.within(holes.get(i).area);
            if (!gap.isEmpty()) {
                gaps.add(gap);
            }
        }
        if (gaps.isEmpty()) {
            return List.of(new YieldLine(line, rotation, YieldLine.Place.MASONRY));
        }
        gaps.sort(Comparator.comparingDouble(Segment.Stretch::from));
        List<YieldLine> pieces = new ArrayList<>(2 * gaps.size() + 1);
        double reached = 0;
        for (Segment.Stretch gap : gaps) {
            add(pieces, line, new Segment.Stretch(reached, gap.from()), rotation, YieldLine.Place.MASONRY);
            add(
                    pieces,
                    line,
                    new Segment.Stretch(Math.max(reached, gap.from()), gap.to()),
                    rotation,
                    YieldLine.Place.OPENING);
            reached = Math.max(reached, gap.to());
        }
        add(pieces, line, new Segment.Stretch(reached, 1), rotation, YieldLine.Place.MASONRY);
        return pieces;
    }

    private static void add(
            List<YieldLine> pieces, Segment line, Segment.Stretch stretch, double rotation, YieldLine.Place place) {
        if (!stretch.isEmpty()) {
            pieces.add(new YieldLine(line.part(stretch), rotation, place));
        }
    }

    private static double snapped(double size) {
        return Math.rint(size * 1e6) / 1e6;
    }

    public static Plate of(Panel panel) {
        return new Plate(
                panel.length().value(),
                panel.height().value(),
                panel.edges(),
                panel.openings().stream()
                        .map(opening -> new Hole(
                                new Rectangle(
                                        opening.left().value(),
                                        opening.sill().value(),
                                        opening.right().value(),
                                        opening.head().value()),
                                opening.spans()))
                        .toList());
    }
}
