package org.wythe.method.shared;

import static org.wythe.calc.Expr.of;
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
        paper.rectangle(Fill.MASONRY, at(0, 0), width(), top());
        for (Opening opening : openings) {
            Point corner = point(opening.left().value(), opening.sill().value());
            paper.rectangle(
                    Fill.PAPER,
                    corner,
                    opening.width().value() * scale,
                    opening.height().value() * scale);
        }
        edge(edges.bottom(), at(0, 0), at(width(), 0), 0, -3);
        edge(edges.right(), at(width(), 0), at(width(), top()), 3, 0);
        edge(edges.top(), at(width(), top()), at(0, top()), 0, 3);
        edge(edges.left(), at(0, top()), at(0, 0), -3, 0);
    }

    /** The overall sizes, and each opening's number, with its sizes if they fit inside it. */
    public void dimension(List<Opening> openings) {
        paper.dimension(at(0, 0), at(width(), 0), -15, length);
        paper.dimension(at(0, 0), at(0, top()), -15, height);
        for (Opening opening : openings) {
            double wide = opening.width().value();
            double high = opening.height().value();
            Point middle =
                    point(opening.left().value() + wide / 2, opening.sill().value() + high / 2);
            String size = Numbers.rounded(wide) + " × " + Numbers.rounded(high);
            String number = Integer.toString(opening.number());
            if (wide * scale > 44 && high * scale > 24) {
                paper.text(middle.plus(0, 5), Drawing.Anchor.MIDDLE, number);
                paper.text(middle.plus(0, -5), Drawing.Anchor.MIDDLE, size);
            } else if (high * scale > 56 && wide * scale > 12) {
                paper.upright(middle, number + ": " + size);
            } else {
                paper.text(middle, Drawing.Anchor.MIDDLE, number);
            }
        }
    }

    /** Names the line styles that these edges use. */
    public static String key(Edges edges) {
        List<Edge> used = List.of(edges.top(), edges.bottom(), edges.left(), edges.right());
        return (used.contains(Edge.SIMPLE) ? " A dashed line is a simple support." : "")
                + (used.contains(Edge.FIXED) ? " Hatching is a fixed support." : "");
    }

    private void edge(Edge edge, Point start, Point end, double outX, double outY) {
        if (edge == Edge.FIXED) {
            paper.hatched(start, end);
        } else if (edge == Edge.SIMPLE) {
            paper.line(Pen.DASHED, start.plus(outX, outY), end.plus(outX, outY));
        }
    }

    /** The openings' distances from the left edge and their sills, where there are few enough to letter. */
    public void setOut(List<Opening> openings) {
        for (Opening opening : openings.size() > 4 ? List.<Opening>of() : openings) {
            double x = opening.left().value();
            double y = opening.sill().value();
            paper.text(point(x, height.value()).plus(0, 12), Drawing.Anchor.MIDDLE, Numbers.rounded(x));
            paper.line(
                    Pen.FINE,
                    point(x, opening.head().value()),
                    point(x, height.value()).plus(0, 6));
            if (y * scale > 12) {
                paper.text(
                        point(x + opening.width().value() / 2, y).plus(0, -6),
                        Drawing.Anchor.MIDDLE,
                        "sill " + Numbers.rounded(y));
            }
        }
    }
}
