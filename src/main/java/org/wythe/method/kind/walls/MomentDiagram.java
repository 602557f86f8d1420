package org.wythe.method.kind.walls;

import static org.wythe.calc.Draughting.at;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.wythe.calc.Draughting;
import org.wythe.calc.Drawing;
import org.wythe.calc.Drawing.Anchor;
import org.wythe.calc.Drawing.Fill;
import org.wythe.calc.Drawing.Pen;
import org.wythe.calc.Drawing.Point;
import org.wythe.calc.Origin;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.method.shared.Reactions;
import org.wythe.method.shared.Sketch;
import org.wythe.schedule.Working;

/** The pressure, moment and shear up a wall that spans one way. */
record MomentDiagram(Layout layout, Step pressure, Step moment, Step shear) {
    private static final double UP = 66;
    private static final double PEAK = 45;
    private static final double APART = 145;
    private static final int SEGMENTS = 24;

    static void add(Working w, Layout layout, Analysis analysis) {
        Analysis.Forces worst = Collections.max(
                analysis.cases(),
                Comparator.comparingDouble(each -> each.moment().value()));
        MomentDiagram diagram = new MomentDiagram(
                layout, Reactions.pressure(w).orElse(analysis.load().pressure()), worst.moment(), worst.shear());
        String given = diagram.moment.origin() == Origin.GIVEN
                ? " The moment is given, and its shape is only indicative."
                : "";
        w.figure(Part.ANALYSIS, "design pressure, bending moment and shear force." + given, diagram::draw);
    }

    private Drawing draw() {
        Draughting paper = new Draughting();
        paper.line(Pen.FINE, at(-26, 0), at(-26, UP));
        for (int i = 0; i <= 6; i++) {
            paper.arrow(at(-26, UP * i / 6), at(-3, UP * i / 6));
        }
        paper.rectangle(Fill.MASONRY, at(-3, 0), 6, UP);
        Sketch.supports(paper, layout.edges(), layout.spans(), -3, 3, UP);
        paper.value(at(-8, -19), Anchor.MIDDLE, pressure);
        if (layout.isFreeStanding()) {
            plot(paper, APART, moment, up -> -(1 - up) * (1 - up));
            plot(paper, 2 * APART, shear, up -> up - 1);
        } else {
            plot(paper, APART, moment, up -> 4 * up * (1 - up));
            plot(paper, 2 * APART, shear, up -> 2 * up - 1);
        }
        return paper.finish();
    }

    /** @param shape the share of the peak at each share of a span's height */
    private void plot(Draughting paper, double x, Step peak, DoubleUnaryOperator shape) {
        double span = UP / layout.spans();
        for (int i = 0; i < layout.spans(); i++) {
            List<Point> outline = new ArrayList<>(List.of(at(x, span * (i + 1)), at(x, span * i)));
            for (int j = 0; j <= SEGMENTS; j++) {
                double up = (double) j / SEGMENTS;
                outline.add(at(x + PEAK * shape.applyAsDouble(up), span * (i + up)));
            }
            paper.area(Pen.OUTLINE, Fill.DIAGRAM, outline);
        }
        paper.line(Pen.HEAVY, at(x, 0), at(x, UP));
        double middle = layout.isFreeStanding() ? -PEAK / 2 : PEAK * shape.applyAsDouble(0.5) / 2;
        paper.value(at(x + middle, -19), Anchor.MIDDLE, peak);
    }
}
