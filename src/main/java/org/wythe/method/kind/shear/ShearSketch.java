package org.wythe.method.kind.shear;

import static org.wythe.calc.Draughting.at;
import static org.wythe.method.shared.WallInputs.HEIGHT;
import static org.wythe.method.shared.WallInputs.LENGTH;
import static org.wythe.method.shared.WallInputs.THICKNESS;

import java.util.List;
import org.wythe.calc.Draughting;
import org.wythe.calc.Drawing;
import org.wythe.calc.Drawing.Anchor;
import org.wythe.calc.Drawing.Fill;
import org.wythe.calc.Drawing.Pen;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.method.shared.BaseJoint;
import org.wythe.method.shared.Edge;
import org.wythe.method.shared.Edges;
import org.wythe.method.shared.Loading;
import org.wythe.method.shared.Sketch;
import org.wythe.schedule.Working;

/** A shear wall's elevation and section, with its loads and the stress along its base. */
record ShearSketch(Working w, Step length, Step height, Step thickness, boolean held, boolean onMembrane) {
    private static final double WIDEST = 220;
    private static final double TALLEST = 95;
    private static final double DIAGRAM = 22;
    private static final double GAP = 9;

    static void add(Working w) {
        w.figure(
                Part.INTRODUCTION,
                "elevation and section. The diagram is the load along the base under the least vertical load.",
                new ShearSketch(
                        w,
                        w.input(LENGTH),
                        w.input(HEIGHT),
                        w.input(THICKNESS),
                        w.choice(Edge.TOP).isHeld(),
                        BaseJoint.isMembrane(w))::draw);
    }

    private Drawing draw() {
        Draughting paper = new Draughting();
        Loading loading = new Loading(w);
        double scale = Math.min(WIDEST / length.value(), TALLEST / height.value());
        double wide = length.value() * scale;
        double up = height.value() * scale;
        paper.rectangle(Fill.MASONRY, at(0, 0), wide, up);
        paper.hatched(at(-8, 0), at(wide + 8, 0));
        paper.dimension(at(wide, 0), at(wide, up), 14, height);
        paper.dimension(at(0, up), at(wide, up), 24, length);
        loading.along(paper, wide, up + 1);
        paper.arrow(at(-34, up - 2), at(-1, up - 2));
        Loading.list(paper, at(-8, up + 7), Anchor.END, loading.all("V_Ed", "M_Ed_top"));
        if (onMembrane) {
            paper.text(at(-12, 2), Anchor.END, "membrane");
        }
        loading.first("l_c").ifPresent(compressed -> stress(paper, loading, compressed, scale));
        paper.place(section(loading, scale, up), wide + 80, 0);
        return paper.finish();
    }

    private void stress(Draughting paper, Loading loading, Step compressed, double scale) {
        double toe = length.value() * scale;
        double heel = toe - compressed.value() * scale;
        loading.first("n_toe").ifPresent(peak -> {
            double mean = loading.first("N_min").map(Step::value).orElse(0.0) / compressed.value();
            double atHeel = Math.min(1, Math.max(0, 2 * mean / peak.value() - 1));
            paper.area(
                    Pen.FINE,
                    Fill.DIAGRAM,
                    List.of(at(heel, -GAP), at(toe, -GAP), at(toe, -GAP - DIAGRAM), at(heel, -GAP - DIAGRAM * atHeel)));
            paper.value(at(toe + 4, -GAP - DIAGRAM + 2), Anchor.START, peak);
        });
        paper.dimension(at(heel, -GAP - DIAGRAM), at(toe, -GAP - DIAGRAM), -8, compressed);
    }

    private Drawing section(Loading loading, double scale, double up) {
        Draughting paper = new Draughting();
        double thick = Math.max(3, thickness.value() * scale);
        paper.rectangle(Fill.MASONRY, at(0, 0), thick, up);
        Sketch.supports(paper, Edges.ofStrip(held), 1, 0, thick, up);
        loading.onLeaf(paper, at(thick / 2, up), scale);
        paper.value(at(thick + 8, up / 2), Anchor.START, thickness);
        return paper.finish();
    }
}
