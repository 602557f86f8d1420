package org.wythe.method.kind.piers;

import static org.wythe.calc.Draughting.at;
import static org.wythe.method.shared.WallInputs.ECCENTRICITY;
import static org.wythe.method.shared.WallInputs.HEIGHT;
import static org.wythe.method.shared.WallInputs.THICKNESS;

import java.util.List;
import java.util.function.Function;
import org.wythe.calc.Draughting;
import org.wythe.calc.Drawing;
import org.wythe.calc.Drawing.Anchor;
import org.wythe.calc.Drawing.Fill;
import org.wythe.calc.Drawing.Pen;
import org.wythe.calc.Drawing.Point;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.method.shared.Edges;
import org.wythe.method.shared.Loading;
import org.wythe.method.shared.Sketch;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;

/** A pier's elevation and plan, with its loads where they act. */
record PierSketch(Working w, Step width, Step thickness, Step height, boolean held) {
    private static final double UP = 110;
    private static final double PLAN = 70;

    static void add(Working w) {
        w.figure(
                Part.INTRODUCTION,
                "elevation and plan. The dot is the load.",
                new PierSketch(
                        w,
                        w.input(Pier.WIDTH),
                        w.input(THICKNESS),
                        w.input(HEIGHT),
                        w.choice(Pier.TOP).isHeld())::draw);
    }

    private Drawing draw() {
        Draughting paper = new Draughting();
        Loading loading = new Loading(w);
        double scale = UP / height.value();
        double wide = Math.min(PLAN, thickness.value() * scale);
        paper.rectangle(Fill.MASONRY, at(0, 0), wide, UP);
        Sketch.supports(paper, Edges.ofStrip(held), 1, 0, wide, UP);
        paper.dimension(at(wide, 0), at(wide, UP), 22, height);
        List<Step> loads = loading.all(Pier.DEAD.key(), Pier.LIVE.key());
        if (!loads.isEmpty()) {
            paper.arrow(at(wide / 2, UP + 20), at(wide / 2, UP + 1));
            Loading.list(paper, at(wide / 2 + 6, UP + 12), Anchor.START, loads);
        }
        loading.first("W_Ed", "p_N").ifPresent(pressure -> Loading.pressure(paper, 0, UP, 1, pressure));
        plan(paper, at(wide + 110, 20), loading);
        return paper.finish();
    }

    private void plan(Draughting paper, Point corner, Loading loading) {
        double scale = PLAN / Math.max(width.value(), thickness.value());
        double across = width.value() * scale;
        double up = thickness.value() * scale;
        paper.rectangle(Fill.MASONRY, corner, across, up);
        paper.dimension(corner, corner.plus(across, 0), -10, width);
        paper.dimension(corner, corner.plus(0, up), -10, thickness);
        paper.line(Pen.DASHED, corner.plus(across / 2, 0), corner.plus(across / 2, up));
        paper.line(Pen.DASHED, corner.plus(0, up / 2), corner.plus(across, up / 2));
        Function<NumberColumn, Double> offset =
                column -> loading.first(column.key()).map(Step::value).orElse(0.0) * scale;
        paper.marker(
                corner.plus(across / 2 + offset.apply(Pier.ALONG), up / 2 + offset.apply(ECCENTRICITY)),
                12,
                Fill.SOLID);
        Loading.list(
                paper,
                corner.plus(across + 8, up / 2),
                Anchor.START,
                loading.all(ECCENTRICITY.key(), Pier.ALONG.key()));
    }
}
