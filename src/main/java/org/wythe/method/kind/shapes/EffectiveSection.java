package org.wythe.method.kind.shapes;

import static org.wythe.calc.Citation.GEOMETRY;
import static org.wythe.calc.Expr.max;
import static org.wythe.calc.Expr.min;
import static org.wythe.calc.Expr.of;
import static org.wythe.method.shared.WallInputs.HEIGHT;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.M2;
import static org.wythe.units.Unit.M3_PER_M;
import static org.wythe.units.Unit.MM;
import static org.wythe.units.Unit.RATIO;

import org.wythe.calc.Citation;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.method.shared.TSection;
import org.wythe.method.standard.as3700.As3700;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;
import org.wythe.units.Unit;

/**
 * The part of a plan that bends as one, for a metre of wall. Plane sections cannot stay plane in a low, long repeat.
 */
record EffectiveSection(Working w, Ratios ratios, boolean topFree) {
    private static final Topic TOPIC = new Topic(Part.ANALYSIS, "Effective section");
    private static final Citation FLANGES = As3700.STANDARD.clause("4.5.2").toConfirm();

    static final NumberColumn FLANGE =
            result(TOPIC, "b_eff", "b_eff", MM, 0, 20_000, "length of leaf that works with one buttress or return");
    static final NumberColumn AREA =
            result(TOPIC, "A_rib", "A_r", M2, 0.001, 50, "area of one buttress or return with that leaf");
    static final NumberColumn CENTROID =
            result(TOPIC, "y_rib", "y_r", MM, 1, 5000, "distance of its centroid from the flat face");
    static final NumberColumn INERTIA = result(TOPIC, "I_rib", "I_rib", Unit.M4, 1e-8, 50, "its second moment of area");
    static final NumberColumn LAG =
            result(TOPIC, "k_lag", "k_w", RATIO, 1, 1e5, "divisor on what the wave adds to its leaf");
    static final NumberColumn MODULUS = result(TOPIC, "Z_eff", "Z_eff", M3_PER_M, 1e-5, 5, "effective section modulus");
    static final NumberColumn THICKNESS_OF =
            result(TOPIC, "t_equivalent", "t_eq", MM, 20, 10_000, "thickness of a plain wall that is as slender");

    /** No more than the whole section's, but never below the leaf's own. */
    Step modulus() {
        return w.step(MODULUS, () -> {
            Plan plan = ratios.plan();
            Step whole = ratios.modulus(w);
            Expr leaf = ratios.leafModulus();
            if (plan instanceof Wavy wavy) {
                return Citation.OURS.formula(leaf.plus(whole.minus(leaf).over(lag(wavy))));
            }
            if (plan instanceof Buttressed buttressed) {
                return FLANGES.formula(max(
                        min(
                                tee(buttressed)
                                        .modulus(inertia(), centroid(buttressed))
                                        .over(buttressed.spacing()),
                                whole),
                        leaf));
            }
            if (plan instanceof Crenelated crenelated) {
                return FLANGES.formula(max(
                        min(of(2).times(inertia()).over(plan.depth().times(crenelated.spacing())), whole), leaf));
            }
            return GEOMETRY.formula(whole).because("a plain wall");
        });
    }

    /** √(12·I/A). */
    Step thickness() {
        Plan plan = ratios.plan();
        if (plan instanceof Plain) {
            return plan.depth();
        }
        return w.step(THICKNESS_OF, () -> {
            Expr leaf = plan.leaf().pow(3).over(12);
            Expr gyration = plan instanceof Wavy wavy
                    ? leaf.plus(ratios.inertia(w).minus(leaf).over(lag(wavy))).over(ratios.area(w))
                    : inertia().over(area());
            return GEOMETRY.formula(max(of(12).times(gyration).sqrt(), plan.leaf()));
        });
    }

    private Step lag(Wavy wavy) {
        w.ownRule("A wave's section is divided by 1.3 + 0.3 times the square of its wavelength over its height,"
                + " or over half that under a held top."
                + " This gave 0.58 to 1.04 of the modulus at first crack in shell models of 114 walls.");
        Expr height = topFree ? w.input(HEIGHT) : w.input(HEIGHT).over(2);
        return w.step(
                LAG,
                () -> Citation.OURS.formula(of(1.3).plus(
                                of(0.3).times(wavy.wavelength().over(height).squared()))));
    }

    /** The leaf on both sides of a rib, at most to mid-bay. */
    private Step flange() {
        Expr clear = ratios.plan().junction(w).orElseThrow().span();
        return w.step(FLANGE, () -> FLANGES.formula(min(of(2).times(TSection.reach(w.input(HEIGHT), topFree)), clear)));
    }

    private TSection tee(Buttressed plan) {
        return new TSection(flange().plus(plan.width()), plan.leaf(), plan.width(), plan.depth());
    }

    private Step centroid(Buttressed plan) {
        return w.step(CENTROID, () -> GEOMETRY.formula(tee(plan).centroid(area())));
    }

    private Step area() {
        Plan plan = ratios.plan();
        return w.step(
                AREA,
                () -> GEOMETRY.formula(
                        plan instanceof Buttressed buttressed
                                ? tee(buttressed).area()
                                : plan.leaf().times(plan.depth().plus(flange()))));
    }

    /** A return has the leaf at its front on one side, and at its back on the other. */
    private Step inertia() {
        Plan plan = ratios.plan();
        Step t = plan.leaf();
        return w.step(
                INERTIA,
                () -> GEOMETRY.formula(
                        plan instanceof Buttressed buttressed
                                ? tee(buttressed).inertia(area(), centroid(buttressed))
                                : t.times(plan.depth().pow(3))
                                        .over(12)
                                        .plus(flange().times(t)
                                                .times(t.squared()
                                                        .over(12)
                                                        .plus(plan.depth()
                                                                .minus(t)
                                                                .squared()
                                                                .over(4))))));
    }
}
