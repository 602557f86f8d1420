package org.wythe.method.kind.reinforced;

import static org.wythe.calc.Draughting.at;

import org.wythe.calc.Draughting;
import org.wythe.calc.Drawing;
import org.wythe.calc.Drawing.Anchor;
import org.wythe.calc.Drawing.Fill;
import org.wythe.calc.Step;
import org.wythe.method.shared.Loading;
import org.wythe.method.shared.reinforced.BarSketch;
import org.wythe.schedule.Working;

/** A reinforced wall's section, with its bars and loads, and a plan. */
record WallSketch(Working w, Step height, Step thickness, boolean held) {
    private static final double UP = 125;

    Drawing draw() {
        Draughting paper = new Draughting();
        Loading loading = new Loading(w);
        double scale = Math.min(UP / height.value(), 60 / thickness.value());
        double wide = thickness.value() * scale;
        double top = height.value() * scale;
        paper.rectangle(Fill.CONCRETE, at(-16, -14), wide + 32, 14);
        paper.rectangle(Fill.MASONRY, at(0, 0), wide, top);
        if (held) {
            paper.prop(at(wide, top), 0);
        }
        BarSketch bars = new BarSketch(w);
        bars.inSection(paper, at(0, 0), scale, 10);
        paper.dimension(at(wide, 0), at(wide, top), 30, height);
        if (!loading.lineLoads().isEmpty()) {
            paper.arrow(at(wide / 2, top + 20), at(wide / 2, top + 1));
            Loading.list(paper, at(wide / 2 + 6, top + 12), Anchor.START, loading.lineLoads());
        }
        loading.first("W_Ed", "p").ifPresent(pressure -> Loading.pressure(paper, -14, top, 1, pressure));
        bars.inPlan(paper, at(wide + 100, 72));
        return paper.finish();
    }
}
