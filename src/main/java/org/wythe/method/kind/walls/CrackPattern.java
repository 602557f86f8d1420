package org.wythe.method.kind.walls;

import static org.wythe.calc.Draughting.at;

import java.util.List;
import java.util.stream.Stream;
import org.wythe.calc.Draughting;
import org.wythe.calc.Drawing;
import org.wythe.calc.Drawing.Anchor;
import org.wythe.calc.Drawing.Pen;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.method.shared.Edges;
import org.wythe.method.shared.Elevation;
import org.wythe.method.shared.Gap;
import org.wythe.method.shared.WallInputs;
import org.wythe.method.standard.as3700.Bending;
import org.wythe.method.standard.as3700.TwoWayBending;
import org.wythe.schedule.Working;

/** The cracks along which a panel folds in the virtual work method, and the moments that they carry. */
record CrackPattern(Layout layout, Step length, Step height, double slope, List<Step> values) {
    static void add(Working w, Layout layout) {
        w.taken(TwoWayBending.SLOPE).ifPresent(slope -> {
            List<Step> values = Stream.of(Analysis.P, TwoWayBending.M_CD, Bending.M_CH, Analysis.M_DV)
                    .flatMap(column -> w.taken(column).stream())
                    .toList();
            CrackPattern pattern = new CrackPattern(
                    layout, w.input(WallInputs.LENGTH), w.input(WallInputs.HEIGHT), slope.value(), values);
            w.figure(
                    Part.ANALYSIS,
                    "moments on the assumed cracks. Sloping cracks carry the diagonal capacity, vertical cracks and"
                            + " fixed sides the horizontal capacity, and level cracks nothing.",
                    pattern::draw);
        });
    }

    private Drawing draw() {
        Draughting paper = new Draughting();
        Elevation face = Elevation.fitted(paper, length, height, 260, 115);
        Edges edges = layout.edges();
        List<Gap> gaps = layout.gaps();
        face.draw(edges, layout.openings());
        double whole = length.value();
        double share = edges.bothSidesHeld() ? whole / 2 : whole;
        if (edges.left().isHeld()) {
            leaf(face, 0, gaps.isEmpty() ? share : gaps.get(0).left().value());
        }
        if (edges.right().isHeld()) {
            leaf(
                    face,
                    whole,
                    gaps.isEmpty() ? -share : gaps.get(gaps.size() - 1).right().value() - whole);
        }
        double meeting = slope * share;
        if (gaps.isEmpty() && edges.bothSidesHeld() && meeting < designHeight()) {
            double end = edges.top().isHeld() ? height.value() - meeting : height.value();
            paper.line(Pen.HEAVY, face.point(share, meeting), face.point(share, end));
        }
        for (int i = 0; i < values.size(); i++) {
            paper.value(
                    at(face.width() + 24, face.top() / 2 + 7 * (values.size() - 1) - 14 * i),
                    Anchor.START,
                    values.get(i));
        }
        return paper.finish();
    }

    /** The cracks that run a signed distance from the side at x. */
    private void leaf(Elevation face, double x, double distance) {
        double reach = Math.min(Math.abs(distance), designHeight() / slope);
        double tip = x + Math.copySign(reach, distance);
        face.paper().line(Pen.HEAVY, face.point(x, 0), face.point(tip, slope * reach));
        if (layout.edges().top().isHeld()) {
            face.paper()
                    .line(Pen.HEAVY, face.point(x, height.value()), face.point(tip, height.value() - slope * reach));
            if (reach < Math.abs(distance)) {
                face.paper().line(Pen.HEAVY, face.point(tip, designHeight()), face.point(x + distance, designHeight()));
            }
        }
    }

    private double designHeight() {
        return layout.edges().top().isHeld() ? height.value() / 2 : height.value();
    }
}
