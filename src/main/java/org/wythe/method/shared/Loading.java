package org.wythe.method.shared;

import static org.wythe.calc.Draughting.at;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wythe.calc.Draughting;
import org.wythe.calc.Drawing.Anchor;
import org.wythe.calc.Drawing.Fill;
import org.wythe.calc.Drawing.Pen;
import org.wythe.calc.Drawing.Point;
import org.wythe.calc.Origin;
import org.wythe.calc.Step;
import org.wythe.schedule.Working;

/** Draws the loads that a finished calculation took, with their values. It finds them by their keys. */
public record Loading(Working w) {
    private static final double ARROW = 12;
    private static final double REACH = 26;
    private static final double LINE = 11;

    /** The first of some steps that was taken, unless it is zero. */
    public Optional<Step> first(String... keys) {
        return all(keys).stream().findFirst();
    }

    /** Those of some steps that were taken, and are not zero. */
    public List<Step> all(String... keys) {
        return Stream.of(keys)
                .flatMap(key -> w.peek(key).stream())
                .filter(step -> step.value() != 0)
                .toList();
    }

    /** The loads along the top of a wall. */
    public List<Step> lineLoads() {
        return all(WallInputs.DEAD_LOAD.key(), WallInputs.LIVE_LOAD.key());
    }

    /** Writes values one above another, from a point upwards. */
    public static void list(Draughting paper, Point lowest, Anchor anchor, List<Step> steps) {
        for (int i = 0; i < steps.size(); i++) {
            paper.value(lowest.plus(0, LINE * (steps.size() - 1 - i)), anchor, steps.get(i));
        }
    }

    /** The line load as a row of arrows. */
    void onTop(Elevation face) {
        along(face.paper(), face.width(), face.top() + 6);
    }

    /** The same, with its heads at a level. */
    public void along(Draughting paper, double width, double y) {
        if (!lineLoads().isEmpty()) {
            int gaps = (int) Math.ceil(width / 16);
            paper.line(Pen.FINE, at(0, y + ARROW), at(width, y + ARROW));
            for (int i = 0; i <= gaps; i++) {
                paper.arrow(at(width * i / gaps, y + ARROW), at(width * i / gaps, y));
            }
        }
    }

    /** The load on top of a leaf seen edge-on, where its eccentricity puts it. */
    public void onLeaf(Draughting paper, Point middleOfTop, double scale) {
        List<Step> loads = lineLoads().isEmpty()
                ? all("N_Ed").stream()
                        .filter(step -> step.origin() == Origin.GIVEN)
                        .toList()
                : lineLoads();
        if (!loads.isEmpty()) {
            List<Step> offset = all(WallInputs.ECCENTRICITY.key());
            Point head = middleOfTop.plus(offset.isEmpty() ? 0 : offset.get(0).value() * scale, 1);
            paper.arrow(head.plus(0, ARROW + 5), head);
            list(
                    paper,
                    head.plus(6, 9),
                    Anchor.START,
                    Stream.concat(loads.stream(), offset.stream()).toList());
        }
    }

    /**
     * A pressure from the left on a face at x, up to a level.
     *
     * @param atLevel the share of its value at the base that it has at that level
     */
    public static void pressure(Draughting paper, double x, double level, double atLevel, Step value) {
        double back = x - 2;
        paper.area(
                Pen.FINE,
                Fill.DIAGRAM,
                List.of(at(back, 0), at(back - REACH, 0), at(back - REACH * atLevel, level), at(back, level)));
        for (double y = 4; y < level - 2; y += LINE) {
            double reach = REACH * (1 + (atLevel - 1) * y / level);
            if (reach > 6) {
                paper.arrow(at(back - reach, y), at(back, y));
            }
        }
        paper.value(at(back - 8, -16), Anchor.END, value);
    }
}
