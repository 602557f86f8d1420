package org.wythe.method.kind.flood;

import static org.wythe.calc.Expr.of;
import static org.wythe.method.shared.WallInputs.HEIGHT;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KNM_PER_M;
import static org.wythe.units.Unit.M;

import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.method.shared.BaseJoint;
import org.wythe.method.shared.Leaf;
import org.wythe.method.shared.Panel;
import org.wythe.method.shared.yieldline.Plate;
import org.wythe.method.shared.yieldline.Strength;
import org.wythe.method.standard.en1996.Flexural;
import org.wythe.schedule.NumberColumn;

/** A leaf's moments of resistance, with its strengths as entered. */
record Moments(Leaf leaf, boolean bonded) {
    private static final Topic TOPIC = new Topic(Part.CAPACITY, "Moments of resistance");

    static final NumberColumn M_2 =
            result(TOPIC, "M_2", "M_2", KNM_PER_M, 0.001, 2000, "moment of resistance of a vertical crack");

    Step horizontal() {
        return leaf.step(
                M_2,
                () -> Flood.YIELD_LINES.formula(new Flexural(leaf).horizontal().times(leaf.modulus())));
    }

    /** That of a level crack, at a distance below the top. */
    Expr vertical(Expr below) {
        return (bonded ? new Flexural(leaf).vertical().plus(leaf.stress(below)) : leaf.stress(below))
                .times(leaf.modulus());
    }

    Strength strength(Panel panel) {
        Step height = leaf.w().input(HEIGHT);
        double base = vertical(height).value();
        return new Strength(
                        base,
                        (base - vertical(of(0, M)).value()) / height.value(),
                        base,
                        horizontal().value())
                .on(
                        Plate.of(panel),
                        bonded
                                ? new Flexural(leaf)
                                        .vertical()
                                        .times(leaf.modulus())
                                        .value()
                                : 0,
                        BaseJoint.isMembrane(leaf.w()));
    }
}
