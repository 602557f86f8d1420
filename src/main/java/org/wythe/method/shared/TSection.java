package org.wythe.method.shared;

import static org.wythe.calc.Expr.of;

import org.wythe.calc.Expr;
import org.wythe.calc.Step;

/**
 * A rib with the part of a leaf that works with it: an engaged pier, or a buttress. Depths run from the leaf's flat
 * face.
 */
public record TSection(Expr flange, Expr leaf, Expr width, Expr depth) {

    /** The leaf counts for this share of the height on each side of a rib. */
    public static Expr reach(Expr height, boolean topFree) {
        return of(topFree ? 0.2 : 0.08).times(height);
    }

    public Expr area() {
        return flange.times(leaf).plus(width.times(depth.minus(leaf)));
    }

    public Expr centroid(Step area) {
        return flange.minus(width)
                .times(leaf.squared())
                .plus(width.times(depth.squared()))
                .over(of(2).times(area));
    }

    public Expr inertia(Step area, Step centroid) {
        return flange.minus(width)
                .times(leaf.pow(3))
                .plus(width.times(depth.pow(3)))
                .over(3)
                .minus(area.times(centroid.squared()));
    }

    /** To the rib's tip, which is the weaker face. */
    public Expr modulus(Step inertia, Step centroid) {
        return inertia.over(depth.minus(centroid));
    }
}
