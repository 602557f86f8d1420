package org.wythe.method.kind.flood;

import static org.wythe.calc.Draughting.at;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.wythe.calc.Curve;
import org.wythe.calc.Draughting;
import org.wythe.calc.Drawing;
import org.wythe.calc.Drawing.Anchor;
import org.wythe.calc.Drawing.Fill;
import org.wythe.calc.Drawing.Pen;
import org.wythe.calc.Drawing.Point;
import org.wythe.calc.Part;
import org.wythe.calc.Plot;
import org.wythe.calc.Step;
import org.wythe.method.shared.yieldline.Strength;
import org.wythe.schedule.Working;

/** Utilisation against depth, with the depths of the rules of thumb marked. */
record DepthChart(double deepest, List<Series> series, Step safe, Optional<Step> design) {
    private static final int POINTS = 48;
    private static final double HIGH = 72;

    private record Series(String name, Pen pen, DoubleUnaryOperator utilisation) {}

    static void add(Assessment wall, Step safe) {
        Working w = wall.w();
        List<Series> series = new ArrayList<>(List.of(
                new Series("bending", Pen.SAGGING, bending(wall, Stage.BENDING)),
                new Series("bending without bond", Pen.HOGGING, bending(wall, Stage.UNBONDED))));
        series.add(new Series("shear", Pen.OUTLINE, new BaseShear(wall.water(), wall.panel())::utilisation));
        if (w.taken(SafeDepths.D_TIES).isPresent()) {
            series.add(new Series("ties", Pen.DASHED, wall::tieUtilisation));
        }
        DepthChart chart = new DepthChart(wall.panel().height().value(), series, safe, w.taken(Water.DEPTH));
        w.figure(
                Part.RESULTS,
                "utilisation against the depth of water. The wall is safe while its lines with bond are below 1.",
                chart::draw);
    }

    private static DoubleUnaryOperator bending(Assessment wall, Stage stage) {
        List<Strength> strengths = wall.strengths(stage);
        double factor = wall.w().input(Water.GAMMA_F).value();
        DoubleUnaryOperator whole = wall.bending().loadFactors(strengths);
        DoubleUnaryOperator lower =
                wall.lower().map(part -> part.loadFactors(strengths)).orElse(depth -> Double.POSITIVE_INFINITY);
        return depth -> factor / Math.min(whole.applyAsDouble(depth), lower.applyAsDouble(depth));
    }

    private Drawing draw() {
        Draughting paper = new Draughting();
        double reach = Math.max(
                1.2, Math.max(1.3 * safe.value(), design.map(Step::value).orElse(0.0)));
        Plot plot = new Plot(
                paper,
                Plot.Axis.covering("Depth of water (m)", reach, 280),
                Plot.Axis.covering("Utilisation", 2, HIGH));
        plot.drawAxes();
        paper.line(Pen.OUTLINE, plot.point(0, 1), plot.point(plot.x().end(), 1));
        for (double rule : Assessment.RULES_OF_THUMB) {
            paper.line(Pen.WATER, plot.point(rule, 0), plot.point(rule, 2));
            paper.text(plot.point(rule, 2).plus(0, 7), Anchor.MIDDLE, rule + " m");
        }
        double last = Math.min(deepest, plot.x().end());
        for (int i = 0; i < series.size(); i++) {
            Series each = series.get(i);
            plot.curve(
                    each.pen,
                    IntStream.rangeClosed(0, POINTS)
                            .mapToDouble(n -> last * n / POINTS)
                            .mapToObj(depth ->
                                    new Curve.Point(depth, depth == 0 ? 0 : each.utilisation.applyAsDouble(depth)))
                            .toList());
            paper.legend(at(295, HIGH - 13 * i), each.pen, each.name);
        }
        Point legend = at(305, HIGH - 13 * series.size());
        paper.marker(plot.point(safe.value(), 1), 12, Fill.SOLID);
        paper.marker(legend, 12, Fill.SOLID);
        paper.value(legend.plus(14, 0), Anchor.START, safe);
        design.ifPresent(depth -> {
            paper.marker(plot.point(depth.value(), 0), 3, Fill.PAPER);
            paper.marker(legend.plus(0, -14), 3, Fill.PAPER);
            paper.value(legend.plus(14, -14), Anchor.START, depth);
        });
        return paper.finish();
    }
}
