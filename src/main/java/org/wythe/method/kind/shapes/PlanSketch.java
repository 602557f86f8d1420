package org.wythe.method.kind.shapes;

import static org.wythe.calc.Draughting.at;

import java.util.List;
import java.util.stream.Stream;
import org.wythe.calc.Draughting;
import org.wythe.calc.Drawing;
import org.wythe.calc.Drawing.Anchor;
import org.wythe.calc.Drawing.Fill;
import org.wythe.calc.Drawing.Pen;
import org.wythe.calc.Part;
import org.wythe.method.shared.Loading;
import org.wythe.method.shared.Reactions;
import org.wythe.schedule.Working;

/** A plan, drawn to scale and dimensioned. */
final class PlanSketch {
    private static final int REPEATS = 2;
    private static final int ARROWS = 12;

    private PlanSketch() {}

    static void add(Working w, Plan plan) {
        w.figure(Part.INTRODUCTION, plan.shape().label() + " plan, to scale.", () -> loaded(plan, new Loading(w)));
    }

    /** With the pressure on its face, and its other loads listed above. */
    private static Drawing loaded(Plan plan, Loading loading) {
        Drawing bare = draw(plan);
        Draughting paper = new Draughting();
        paper.place(bare, 0, 0);
        List<Drawing.Point> outline = bare.paths().get(0).points();
        double right = outline.stream().mapToDouble(Drawing.Point::x).max().orElse(0);
        double y = 8
                + Stream.concat(
                                bare.paths().stream().flatMap(path -> path.points().stream()),
                                bare.labels().stream().map(Drawing.Label::at))
                        .mapToDouble(Drawing.Point::y)
                        .max()
                        .orElse(0);
        Reactions.pressure(loading.w()).ifPresent(pressure -> {
            paper.line(Pen.FINE, at(0, y + 13), at(right, y + 13));
            for (int i = 0; i <= ARROWS; i++) {
                paper.arrow(at(right * i / ARROWS, y + 13), at(right * i / ARROWS, y));
            }
            paper.value(at(right + 6, y + 7), Anchor.START, pressure);
        });
        Loading.list(
                paper,
                at(-12, y),
                Anchor.END,
                loading.all("Height", "Dead load", "Live load", "Top force", "Post-tension"));
        return paper.finish();
    }

    static Drawing draw(Plan plan) {
        Draughting paper = new Draughting();
        int repeats = plan.shape() == Shape.BUTTRESSED ? REPEATS + 1 : REPEATS;
        double length = repeats * plan.repeat();
        double scale = Math.min(330 / length, 60 / plan.depth().value());
        double depth = plan.depth().value() * scale;
        paper.area(
                Pen.OUTLINE,
                Fill.MASONRY,
                plan.outline(repeats).stream()
                        .map(point -> at(point.x() * scale, point.y() * scale))
                        .toList());
        paper.dimension(at(length * scale, 0), at(length * scale, depth), 10, "", "");
        paper.value(at(length * scale + 17, depth / 2), Anchor.START, plan.depth());
        if (plan.shape() != Shape.PLAIN) {
            paper.value(at(-5, plan.leaf().value() * scale / 2), Anchor.END, plan.leaf());
        }
        if (plan instanceof Wavy wavy) {
            paper.value(at(length * scale / 4, depth + 9), Anchor.MIDDLE, wavy.radius());
            paper.value(at(length * scale * 3 / 4, depth + 9), Anchor.MIDDLE, wavy.angle());
        }
        plan.dimension(paper, scale);
        return paper.finish();
    }
}
