package org.wythe.method.kind.retaining;

import static org.wythe.calc.Draughting.at;

import java.util.ArrayList;
import java.util.List;
import org.wythe.calc.Draughting;
import org.wythe.calc.Drawing.Fill;
import org.wythe.calc.Drawing.Pen;
import org.wythe.calc.Drawing.Point;
import org.wythe.calc.Expr;

/** A wall's stem, base and ground at some scale. The toe's underside is the origin, and the soil is to the right. */
record Outline(Actions actions, double scale) {
    /** The largest that fits. */
    static Outline within(Actions actions, double across, double up) {
        Profile wall = actions.wall();
        double tallest = Math.max(
                actions.soil().plane().value(),
                wall.depth().value() + wall.height().value());
        return new Outline(actions, Math.min(across / wall.width().value(), up / tallest));
    }

    double size(Expr length) {
        return length.value() * scale;
    }

    /** The level of a height that is measured from the top of the base. */
    double level(Expr height) {
        return size(actions.wall().depth()) + size(height);
    }

    double front() {
        return size(actions.wall().toe());
    }

    double end() {
        return size(actions.wall().width());
    }

    /** The stem's back, from its foot upwards, as far as some level. */
    List<Point> back(double upTo) {
        Profile wall = actions.wall();
        List<Point> points = new ArrayList<>();
        double y = size(wall.depth());
        for (int i = 0; i < wall.tiers().size() && (i == 0 || y < upTo); i++) {
            double x = front() + size(wall.tiers().get(i).thickness());
            points.add(at(x, y));
            y += size(wall.rise(i));
            points.add(at(x, Math.min(y, upTo)));
        }
        return points;
    }

    /** Draws the ground as far as some way past the heel. */
    void draw(Draughting paper, double beyond) {
        Profile wall = actions.wall();
        double top = level(wall.height());
        paper.rectangle(Fill.CONCRETE, at(0, 0), end(), size(wall.depth()));
        List<Point> stem = new ArrayList<>(back(top));
        stem.addAll(List.of(at(front(), top), at(front(), size(wall.depth()))));
        paper.area(Pen.OUTLINE, Fill.MASONRY, stem);
        List<Point> buried = back(level(wall.retained()));
        Point root = at(buried.get(0).x(), level(wall.retained()));
        paper.hatched(buried.get(buried.size() - 1), root);
        paper.hatched(root, at(end() + beyond, ground(end() + beyond)));
        actions.water().ifPresent(water -> {
            List<Point> wet = back(level(water.height()));
            paper.line(Pen.WATER, wet.get(wet.size() - 1), at(end() + beyond, level(water.height())));
        });
    }

    /** The level of the ground behind the stem. */
    double ground(double x) {
        double run = x - end() + size(actions.wall().heel());
        return level(actions.wall().retained())
                + run * actions.soil().slope().map(slope -> slope.tan().value()).orElse(0.0);
    }
}
