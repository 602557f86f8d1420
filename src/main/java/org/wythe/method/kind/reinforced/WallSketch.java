package org.wythe.method.kind.reinforced;

import static org.wythe.calc.Draughting.at;

import java.util.List;
import java.util.Optional;
import org.wythe.calc.Draughting;
import org.wythe.calc.Drawing;
import org.wythe.calc.Drawing.Anchor;
import org.wythe.calc.Drawing.Fill;
import org.wythe.calc.Drawing.Pen;
import org.wythe.calc.Drawing.Point;
import org.wythe.calc.Step;
import org.wythe.method.shared.Loading;
import org.wythe.method.shared.Reactions;
import org.wythe.method.shared.WallInputs;
import org.wythe.method.shared.footing.Footing;
import org.wythe.method.shared.reinforced.BarSketch;
import org.wythe.schedule.Working;

/** A reinforced wall's section, with its bars, loads and footing, and a plan. */
record WallSketch(Working w, Step height, Step thickness, boolean held, BarSketch bars) {
    private static final double UP = 125;

    Drawing draw() {
        Draughting paper = new Draughting();
        Loading loading = new Loading(w);
        Optional<Step> width = loading.first(Footing.WIDTH.key());
        Optional<Step> depth = loading.first(Footing.DEPTH.key());
        double scale = Math.min(
                UP / height.value(),
                Math.min(60 / thickness.value(), 130 / width.orElse(thickness).value()));
        double wide = thickness.value() * scale;
        double top = height.value() * scale;
        double across = width.map(step -> step.value() * scale).orElse(wide + 32);
        double down = depth.map(step -> step.value() * scale).orElse(14.0);
        Point corner = at((wide - across) / 2, -down);
        paper.area(
                width.isPresent() ? Pen.OUTLINE : Pen.DASHED,
                Fill.CONCRETE,
                List.of(corner, corner.plus(across, 0), corner.plus(across, down), corner.plus(0, down)));
        width.ifPresent(step -> paper.dimension(corner, corner.plus(across, 0), -8, step));
        depth.ifPresent(step -> paper.value(corner.plus(across + 5, down / 2), Anchor.START, step));
        paper.rectangle(Fill.MASONRY, at(0, 0), wide, top);
        if (held) {
            paper.prop(at(wide, top), 0);
        }
        bars.inSection(paper, at(0, 0), scale, 0.75 * down, -across / 3);
        paper.dimension(at(wide, 0), at(wide, top), 30, height);
        if (!loading.lineLoads().isEmpty()) {
            double x = wide / 2
                    + loading.first(WallInputs.ECCENTRICITY.key())
                                    .map(Step::value)
                                    .orElse(0.0)
                            * scale;
            paper.arrow(at(x, top + 20), at(x, top + 1));
            Loading.list(paper, at(x + 6, top + 12), Anchor.START, loading.lineLoads());
        }
        Reactions.pressure(w).ifPresent(pressure -> {
            Draughting wind = new Draughting();
            Loading.pressure(wind, 0, top, 1, pressure);
            paper.place(wind.finish(), Math.min(-24, corner.x()), 0);
        });
        double right = Math.max(wide + 80, corner.x() + across + 70);
        bars.inPlan(paper, at(right, 62));
        bars.key(paper, at(right, 46));
        return paper.finish();
    }
}
