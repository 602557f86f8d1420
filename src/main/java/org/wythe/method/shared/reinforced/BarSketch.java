package org.wythe.method.shared.reinforced;

import static org.wythe.method.shared.WallInputs.HEIGHT;
import static org.wythe.method.shared.WallInputs.THICKNESS;

import org.wythe.calc.Draughting;
import org.wythe.calc.Drawing.Anchor;
import org.wythe.calc.Drawing.Fill;
import org.wythe.calc.Drawing.Pen;
import org.wythe.calc.Drawing.Point;
import org.wythe.calc.Step;
import org.wythe.method.shared.Loading;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;

/** Draws a wall's bars, from the steps that its calculation took. */
public record BarSketch(Working w) {
    private static final double PLAN = 130;

    /** In a section whose front face stands on a point, with starters that reach some way below it. */
    public void inSection(Draughting paper, Point foot, double scale, double below) {
        double x = size(Bars.DEPTH) * scale;
        double lap = Math.min(size(ReinforcedSection.LAP), size(HEIGHT)) * scale;
        paper.line(Pen.WIRE, foot.plus(x, 1), foot.plus(x, size(HEIGHT) * scale - 2));
        paper.line(Pen.SAGGING, foot.plus(x - 2, lap), foot.plus(x - 2, -below), foot.plus(x - 14, -below));
    }

    /** A plan of two bars, with a key below it. */
    public void inPlan(Draughting paper, Point corner) {
        double spacing = size(Bars.SPACING);
        double scale = Math.min(PLAN / (1.5 * spacing), 50 / size(THICKNESS));
        double across = 1.5 * spacing * scale;
        double up = size(THICKNESS) * scale;
        double y = size(Bars.DEPTH) * scale;
        paper.rectangle(Fill.MASONRY, corner, across, up);
        for (double x : new double[] {across / 6, across * 5 / 6}) {
            double core = Math.min(0.15 * scale, across / 3);
            paper.rectangle(Fill.CONCRETE, corner.plus(x - core / 2, up * 0.15), core, up * 0.7);
            paper.marker(corner.plus(x, y), 12, Fill.SOLID);
        }
        w.peek(Bars.SPACING.key())
                .ifPresent(
                        step -> paper.dimension(corner.plus(across / 6, up), corner.plus(across * 5 / 6, up), 8, step));
        Loading.list(
                paper,
                corner.plus(0, -56),
                Anchor.START,
                new Loading(w)
                        .all(
                                THICKNESS.key(),
                                Bars.DEPTH.key(),
                                Bars.DIAMETER.key(),
                                Bars.COVER.key(),
                                ReinforcedSection.LAP.key()));
        paper.legend(corner.plus(0, -69), Pen.WIRE, "vertical bar");
        paper.legend(corner.plus(0, -80), Pen.SAGGING, "starter bar");
    }

    private double size(NumberColumn column) {
        return w.peek(column.key()).map(Step::value).orElse(0.0);
    }
}
