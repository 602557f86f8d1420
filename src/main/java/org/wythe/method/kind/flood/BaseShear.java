package org.wythe.method.kind.flood;

import static org.wythe.calc.Citation.STATICS;
import static org.wythe.calc.Expr.of;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KN_PER_M;
import static org.wythe.units.Unit.M;
import static org.wythe.units.Unit.MPA;
import static org.wythe.units.Unit.PA;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.wythe.calc.Citation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.method.shared.BaseJoint;
import org.wythe.method.shared.Edge;
import org.wythe.method.shared.Leaf;
import org.wythe.method.shared.Panel;
import org.wythe.method.standard.en1996.En1996;
import org.wythe.method.standard.en1996.Factors;
import org.wythe.method.standard.en1996.ShearStrength;
import org.wythe.schedule.Column;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.OutsideMethod;
import org.wythe.schedule.Working;
import org.wythe.units.Quantity;

/** Sliding on the base joint, or at the sides of a wall whose base is free. */
record BaseShear(Water water, Panel panel) {
    static final Citation CLAUSE = En1996.STANDARD.clause("6.2");

    private static final Topic TOPIC = new Topic(Part.CAPACITY, "Base shear");
    private static final NumberColumn F_VK =
            result(TOPIC, "f_vk", "f_vk", MPA, 0, 5, "shear strength of the base joint");
    private static final NumberColumn V_RD =
            result(TOPIC, "V_Rd", "V_Rd", KN_PER_M, 0, 5000, "design shear resistance");
    private static final NumberColumn D_SHEAR =
            result(Stage.SHEAR.topic(), "D_shear", "D_shear", M, 0.001, 30, "depth at which the base shear is used up");
    private static final NumberColumn V_SHEAR =
            Stage.SHEAR.scope().copy(Stage.repeated("V", "V", KN_PER_M, 5000, "design shear at this depth"));
    static final NumberColumn V_ED = result(
                    Stage.DESIGN.topic(), "V_Ed", "V_Ed", KN_PER_M, 0, 5000, "design shear at the base")
            .adverseUnless(0);

    static List<Column> columns() {
        return Column.all(
                Leaf.OUTER.beside(List.of(F_VK)),
                List.of(V_RD, D_SHEAR, V_SHEAR, V_ED),
                WaterLoad.columns(Stage.SHEAR));
    }

    String name() {
        return isBaseHeld() ? "Base shear" : "Shear at the sides";
    }

    /** Says what the verdict owes to a bonded base. With no design depth, it is the safe depth that may hang on it. */
    void describeBond(Step safe) {
        if (isBaseHeld() && !BaseJoint.isMembrane(water.w())) {
            double friction = resistance().value()
                    * panel.sum(leaf -> onMembrane(leaf).expr().times(leaf.thickness()))
                            .value()
                    / panel.sum(leaf -> joint(leaf).expr().times(leaf.thickness()))
                            .value();
            double shear = water.w()
                    .taken(V_ED)
                    .map(Step::value)
                    .orElseGet(() -> utilisation(safe.value()) * resistance().value());
            BaseJoint.assumeBonded(
                    water.w(),
                    shear > friction || panel.edges().bottom() == Edge.FIXED,
                    "V_Rd would fall to " + new Quantity(friction, KN_PER_M).brief());
        }
    }

    private boolean isBaseHeld() {
        return panel.edges().bottom().isHeld();
    }

    private Derivation onMembrane(Leaf leaf) {
        return new ShearStrength(leaf).onMembrane(leaf.stress(panel.height()));
    }

    /** A side has no vertical stress across it. */
    private Derivation joint(Leaf leaf) {
        if (!isBaseHeld()) {
            return new ShearStrength(leaf).under(Optional.empty());
        }
        return BaseJoint.isMembrane(leaf.w())
                ? onMembrane(leaf)
                : new ShearStrength(leaf).under(Optional.of(leaf.stress(panel.height())));
    }

    Step resistance() {
        return water.w().step(V_RD, () -> {
            Expr strength = panel.sum(leaf -> leaf.step(F_VK, () -> joint(leaf)).times(leaf.thickness()));
            return CLAUSE.formula(strength.over(new Factors(panel.inner())
                    .shear(() -> En1996.UK_ANNEX.table("NA.1").value(2.5, "a flood takes this with either annex"))));
        });
    }

    Step action(WaterLoad load) {
        return water.w().step(V_ED, () -> STATICS.formula(shear(load.depth(), load.drag())));
    }

    Step depth() {
        Working w = water.w();
        resistance();
        Step depth = w.step(
                D_SHEAR,
                () -> CLAUSE.found(
                        PatternSearch.root(panel.height().value(), trial -> utilisation(trial) > 1),
                        M,
                        "checked below"));
        w.answer(w.step(
                V_SHEAR,
                () -> STATICS.formula(shear(
                        depth,
                        water.flows() ? WaterLoad.of(water, Stage.SHEAR, depth).drag() : Optional.empty()))));
        return depth;
    }

    double utilisation(double depth) {
        return shear(of(depth, M), Optional.of(of(water.at(depth).uniform(), PA)))
                        .value()
                / resistance().value();
    }

    /** The base takes all the load, less the top's share of it in a simple span. Sides take the lowest strip's. */
    private Expr shear(Expr depth, Optional<? extends Expr> drag) {
        if (!isBaseHeld()) {
            if (panel.edges().heldSides() == 0) {
                throw new OutsideMethod("A wall with a free base must be held at a side.");
            }
            Expr still = water.weight().times(depth);
            return water.w()
                    .input(Water.GAMMA_F)
                    .times(drag.map(still::plus).orElse(still))
                    .times(panel.edges().bothSidesHeld() ? panel.length().over(2) : panel.length());
        }
        boolean simple = panel.edges().top() == Edge.SIMPLE && panel.edges().bottom() == Edge.SIMPLE;
        BiFunction<Expr, Integer, Expr> atBase =
                (force, arm) -> simple ? force.times(of(1).minus(depth.over(of(arm).times(panel.height())))) : force;
        Expr still = atBase.apply(water.weight().times(depth.squared()).over(2), 3);
        return panel.besideDoorways(water.w()
                .input(Water.GAMMA_F)
                .times(drag.map(flow -> still.plus(atBase.apply(flow.times(depth), 2)))
                        .orElse(still)));
    }
}
