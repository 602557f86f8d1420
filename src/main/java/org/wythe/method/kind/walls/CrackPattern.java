package org.wythe.method.kind.walls;

import java.util.List;
import java.util.Optional;
import org.wythe.calc.Drawing.Pen;
import org.wythe.calc.Step;
import org.wythe.method.shared.Edges;
import org.wythe.method.shared.Elevation;
import org.wythe.method.shared.Face;
import org.wythe.method.shared.Gap;
import org.wythe.method.standard.as3700.TwoWayBending;
import org.wythe.schedule.Working;

/** The cracks along which a panel folds in the virtual work method. */
record CrackPattern(Layout layout, Step length, Step height, double slope) {
    static void add(Working w, Face face) {
        Layout layout = Layout.of(face);
        w.taken(TwoWayBending.SLOPE).ifPresent(slope -> {
            CrackPattern pattern = new CrackPattern(layout, face.length(), face.height(), slope.value());
            WallSketch.of(w, layout)
                    .addCracked(
                            "the assumed cracks. Sloping ones carry M_cd,"
                                    + " vertical ones and fixed sides M_ch, and level ones nothing.",
                            Optional.empty(),
                            pattern::draw);
        });
    }

    private void draw(Elevation face) {
        Edges edges = layout.edges();
        List<Gap> gaps = layout.gaps();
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
            face.paper().line(Pen.SAGGING, face.point(share, meeting), face.point(share, end));
        }
    }

    /** The cracks that run a signed distance from the side at x. */
    private void leaf(Elevation face, double x, double distance) {
        double reach = Math.min(Math.abs(distance), designHeight() / slope);
        double tip = x + Math.copySign(reach, distance);
        face.paper().line(Pen.SAGGING, face.point(x, 0), face.point(tip, slope * reach));
        if (layout.edges().top().isHeld()) {
            face.paper()
                    .line(Pen.SAGGING, face.point(x, height.value()), face.point(tip, height.value() - slope * reach));
            if (reach < Math.abs(distance)) {
                face.paper()
                        .line(Pen.SAGGING, face.point(tip, designHeight()), face.point(x + distance, designHeight()));
            }
        }
    }

    private double designHeight() {
        return layout.edges().top().isHeld() ? height.value() / 2 : height.value();
    }
}
