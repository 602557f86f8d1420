package org.wythe.method.shared;

import static org.wythe.calc.Draughting.at;

import java.util.List;
import org.wythe.calc.Draughting;
import org.wythe.calc.Drawing;
import org.wythe.calc.Drawing.Fill;
import org.wythe.calc.Drawing.Pen;
import org.wythe.calc.Drawing.Point;
import org.wythe.calc.Step;
import org.wythe.units.Numbers;

/** A wall's face, drawn to scale with its bottom left corner at the origin. */
public record Elevation(Draughting paper, Step length, Step height, double scale) {
    private static final int MOST_SET_OUT = 6;

    /** At the largest scale that fits a space, in points. */
    public static Elevation fitted(Draughting paper, Step length, Step height, double across, double up) {
        return new Elevation(paper, length, height, Math.min(across / length.value(), up / height.value()));
    }

    /** The place on paper of a point on the wall, in metres. */
    public Point point(double x, double y) {
        return at(x * scale, y * scale);
    }

    public double width() {
        return length.value() * scale;
    }

    public double top() {
        return height.value() * scale;
    }

    /** The masonry, its openings and its supports: dashed where simple, and hatched where fixed. */
    public void draw(Edges edges, List<Opening> openings) {
        draw(edges, openings, height.value());
    }

    /** The same for a gable, whose sides stop at its eaves. */
    public void draw(Edges edges, List<Opening> openings, double eaves) {
        Point left = point(0, eaves);
        Point right = point(length.value(), eaves);
        Point apex = at(width() / 2, top());
        paper.area(Pen.OUTLINE, Fill.MASONRY, List.of(at(0, 0), at(width(), 0), right, apex, left));
        for (Opening opening : openings) {
            Point corner = point(opening.left().value(), opening.sill().value());
            paper.rectangle(
                    Fill.PAPER,
                    corner,
                    opening.width().value() * scale,
                    opening.height().value() * scale);
        }
        edge(edges.bottom(), at(0, 0), at(width(), 0), 0, -3);
        edge(edges.right(), at(width(), 0), right, 3, 0);
        if (eaves < height.value()) {
            edge(edges.top(), right, apex, 0, 3);
            edge(edges.top(), apex, left, 0, 3);
        } else {
            edge(edges.top(), right, left, 0, 3);
        }
        edge(edges.left(), left, at(0, 0), -3, 0);
    }

    /** The overall sizes, and each opening's number, with its sizes if they fit inside it. */
    public void dimension(List<Opening> openings) {
        paper.dimension(at(0, 0), at(width(), 0), setOut(openings) ? -23 : -12, length);
        paper.dimension(at(0, 0), at(0, top()), -12, height);
        for (Opening opening : openings) {
            double wide = opening.width().value();
            double high = opening.height().value();
            Point middle =
                    point(opening.left().value() + wide / 2, opening.sill().value() + high / 2);
            String size = Numbers.rounded(wide) + " × " + Numbers.rounded(high);
            String number = Integer.toString(opening.number());
            if (wide * scale > 44 && high * scale > 28) {
                paper.text(middle.plus(0, 9), Drawing.Anchor.MIDDLE, "no. " + number);
                paper.text(middle.plus(0, -1), Drawing.Anchor.MIDDLE, size);
            } else if (high * scale > 66 && wide * scale > 12) {
                paper.upright(middle, "no. " + number + ": " + size);
            } else if (wide * scale > 4.5 * number.length() && high * scale > 7) {
                paper.text(middle, Drawing.Anchor.MIDDLE, number);
            }
        }
    }

    /** Names the line styles that these edges use. */
    public static String key(Edges edges) {
        List<Edge> used = List.of(edges.top(), edges.bottom(), edges.left(), edges.right());
        return (used.contains(Edge.SIMPLE) ? " A dashed edge is simply supported." : "")
                + (used.contains(Edge.FIXED) ? " A hatched edge is fixed." : "");
    }

    private void edge(Edge edge, Point start, Point end, double outX, double outY) {
        if (edge == Edge.FIXED) {
            paper.hatched(start, end);
        } else if (edge == Edge.SIMPLE) {
            paper.line(Pen.DASHED, start.plus(outX, outY), end.plus(outX, outY));
        }
    }

    /** The openings' distances from the left edge and their sills, where there are few enough to letter. */
    private boolean setOut(List<Opening> openings) {
        if (openings.isEmpty() || openings.size() > MOST_SET_OUT) {
            return false;
        }
        double lettered = Double.NEGATIVE_INFINITY;
        for (Opening opening : openings) {
            Point corner = point(opening.left().value(), opening.sill().value());
            if (corner.x() - lettered > 22) {
                lettered = corner.x();
                paper.line(Pen.FINE, at(corner.x(), 0), at(corner.x(), -8));
                paper.text(
                        at(corner.x(), -13),
                        Drawing.Anchor.MIDDLE,
                        Numbers.rounded(opening.left().value()));
            }
            if (corner.y() > 0
                    && opening.width().value() * scale > 32
                    && opening.height().value() * scale > 34) {
                paper.text(
                        corner.plus(opening.width().value() * scale / 2, 6),
                        Drawing.Anchor.MIDDLE,
                        "sill " + Numbers.rounded(opening.sill().value()));
            }
        }
        return true;
    }
}
