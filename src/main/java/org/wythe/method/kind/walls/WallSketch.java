package org.wythe.method.kind.walls;

import static org.wythe.calc.Draughting.at;

import java.util.Optional;
import org.wythe.calc.Draughting;
import org.wythe.calc.Drawing;
import org.wythe.calc.Drawing.Anchor;
import org.wythe.calc.Drawing.Fill;
import org.wythe.calc.Drawing.Pen;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.method.shared.Edge;
import org.wythe.method.shared.Elevation;
import org.wythe.method.shared.WallInputs;
import org.wythe.schedule.Working;

/** The dimensioned elevation and section of a wall. */
record WallSketch(Layout layout, Optional<Step> length, Step height, Step thickness) {
    private static final double ACROSS = 290;
    private static final double UP = 105;
    private static final double LEAST_SECTION = 55;

    static void add(Working w, Layout layout) {
        Optional<Step> length = w.has(WallInputs.LENGTH) ? Optional.of(w.input(WallInputs.LENGTH)) : Optional.empty();
        WallSketch sketch = new WallSketch(layout, length, w.input(WallInputs.HEIGHT), w.input(WallInputs.THICKNESS));
        String caption = length.isPresent() ? "elevation and section." + Elevation.key(layout.edges()) : "section.";
        w.figure(Part.INTRODUCTION, caption, sketch::draw);
    }

    /** Draws the ground or the props that hold a wall seen edge-on, between two x's. */
    static void supports(Draughting paper, Layout layout, double left, double right, double top) {
        if (layout.edges().bottom() == Edge.FIXED) {
            paper.hatched(at(left - 14, 0), at(right + 14, 0));
        } else if (layout.edges().bottom().isHeld()) {
            paper.prop(at((left + right) / 2, 0), -Math.PI / 2);
        }
        for (int i = 1; layout.edges().top().isHeld() && i <= layout.spans(); i++) {
            paper.prop(at(right, top * i / layout.spans()), 0);
        }
    }

    private Drawing draw() {
        Draughting paper = new Draughting();
        double scale = UP / height.value();
        double x = 0;
        if (length.isPresent()) {
            Elevation face = Elevation.fitted(paper, length.get(), height, ACROSS, UP);
            face.draw(layout.edges(), layout.openings());
            face.dimension(layout.openings());
            for (int i = 1; i < layout.spans(); i++) {
                double y = face.top() * i / layout.spans();
                paper.line(Pen.DASHED, at(0, y), at(face.width(), y));
            }
            paper.text(at(face.width() / 2, -38), Anchor.MIDDLE, "Elevation");
            scale = Math.max(face.scale(), LEAST_SECTION / height.value());
            x = face.width() + 75;
        }
        double top = height.value() * scale;
        double wide = thickness.value() * scale;
        paper.rectangle(Fill.MASONRY, at(x, 0), wide, top);
        supports(paper, layout, x, x + wide, top);
        paper.dimension(at(x, 0), at(x + wide, 0), -15, thickness);
        paper.dimension(at(x, 0), at(x, top), -22, height);
        paper.text(at(x + wide / 2, -38), Anchor.MIDDLE, "Section");
        return paper.finish();
    }
}
