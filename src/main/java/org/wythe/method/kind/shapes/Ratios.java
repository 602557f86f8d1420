package org.wythe.method.kind.shapes;

import static org.wythe.calc.Citation.GEOMETRY;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.M2_PER_M;
import static org.wythe.units.Unit.M3_PER_M;
import static org.wythe.units.Unit.M4_PER_M;
import static org.wythe.units.Unit.RATIO;

import org.wythe.calc.Citation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;

/** A plan's masonry, stiffness and strength, against those of one straight leaf. */
record Ratios(Plan plan, Step leaves, Step usage, Step stiffness, Step strength) {
    static final Topic TOPIC = new Topic(Part.ANALYSIS, "Ratios and section");

    private static final Citation PER_BRICK = Shapes.THOMAS.table("5");

    static final NumberColumn LEAVES = result(TOPIC, "m", "m", RATIO, 1, 250, "depth, in leaves");
    static final NumberColumn USAGE = result(TOPIC, "u", "u", RATIO, 1, 250, "ratio of masonry used");
    static final NumberColumn STIFFNESS = result(TOPIC, "I_ratio", "I_r", RATIO, 0.1, 1e7, "ratio of stiffness");
    static final NumberColumn STRENGTH = result(TOPIC, "Z_ratio", "Z_r", RATIO, 0.1, 1e5, "ratio of strength");
    static final NumberColumn I_PER_BRICK =
            result(TOPIC, "I_per_brick", "I_b", RATIO, 0.1, 1e7, "ratio of stiffness for each brick");
    static final NumberColumn Z_PER_BRICK = result(
            TOPIC,
            "Z_per_brick",
            "Z_b",
            RATIO,
            0.1,
            1e5,
            "ratio of strength for each brick, and of seismic resistance");
    static final NumberColumn AREA = result(TOPIC, "A", "A", M2_PER_M, 0.01, 5, "plan area of the masonry");
    static final NumberColumn LAND = result(TOPIC, "land", "A_land", M2_PER_M, 0.01, 5, "land taken, bays included");
    static final NumberColumn INERTIA = result(TOPIC, "I", "I", M4_PER_M, 1e-7, 20, "second moment of area");
    static final NumberColumn MODULUS = result(TOPIC, "Z", "Z", M3_PER_M, 1e-5, 5, "section modulus");

    static Ratios of(Working w, Plan plan) {
        Step m = w.step(LEAVES, () -> GEOMETRY.formula(plan.depth().over(plan.leaf())));
        Step u = w.step(USAGE, () -> plan.usage(w, m));
        Derivation inertia = plan.stiffness(w, m, u);
        Step stiffness = w.step(STIFFNESS, () -> inertia);
        Step strength = w.step(STRENGTH, () -> plan.strength(w, m, stiffness));
        w.answer(w.step(I_PER_BRICK, () -> PER_BRICK.formula(stiffness.over(u))));
        w.answer(w.step(Z_PER_BRICK, () -> PER_BRICK.formula(strength.over(u))));
        w.answer(w.step(LAND, () -> GEOMETRY.formula(plan.depth())));
        return new Ratios(plan, m, u, stiffness, strength);
    }

    Step area(Working w) {
        return w.step(AREA, () -> GEOMETRY.formula(usage.times(plan.leaf())));
    }

    Step inertia(Working w) {
        return w.step(
                INERTIA,
                () -> GEOMETRY.formula(stiffness.times(plan.leaf().pow(3).over(12))));
    }

    Step modulus(Working w) {
        return w.step(MODULUS, () -> GEOMETRY.formula(strength.times(leafModulus())));
    }

    Expr leafModulus() {
        return plan.leaf().squared().over(6);
    }
}
