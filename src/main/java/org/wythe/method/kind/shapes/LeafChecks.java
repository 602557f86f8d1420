package org.wythe.method.kind.shapes;

import static org.wythe.calc.Citation.GEOMETRY;
import static org.wythe.calc.Citation.STATICS;
import static org.wythe.method.shared.WallInputs.DEAD_LOAD;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KNM_PER_M;
import static org.wythe.units.Unit.KN_PER_M;
import static org.wythe.units.Unit.M;
import static org.wythe.units.Unit.MPA;

import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.method.standard.as3700.Bending;
import org.wythe.method.standard.as3700.Material;
import org.wythe.method.standard.as3700.Shear;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;

/** Whether the leaf can carry its load to the buttresses or returns, and stay joined to them. */
record LeafChecks(Working w, Strength strength, Plan.Junction junction) {
    private static final Topic TOPIC = new Topic(Part.CAPACITY, "The leaf between supports");

    static final NumberColumn SPAN = result(TOPIC, "s_leaf", "s", M, 0, 20, "clear span of the leaf");
    static final NumberColumn MOMENT = result(
                    TOPIC, "M_span", "M_s", KNM_PER_M, 0, 2000, "design moment in the leaf's span")
            .adverseUnless(0);
    static final NumberColumn TOP =
            result(TOPIC, "f_top", "f_d,t", MPA, 0, 20, "least design compressive stress, at the top");
    static final NumberColumn REDUCED = result(
            TOPIC,
            "M_ch_contact",
            "M_ch,c",
            KNM_PER_M,
            0,
            2000,
            "horizontal bending capacity of the share that touches");
    static final NumberColumn FLOW = result(
                    TOPIC, "q_flow", "q", KN_PER_M, 0, 1e4, "shear flow into a buttress or return")
            .adverseUnless(0);
    static final NumberColumn FLOW_CAP =
            result(TOPIC, "q_cap", "q_cap", KN_PER_M, 0, 1e4, "shear capacity of that junction");
    static final NumberColumn ALONE =
            result(TOPIC, "M_R_leaf", "M_R,l", KNM_PER_M, 0, 2000, "design moment of resistance of the leaf alone");

    void check(Shear shear) {
        Ratios ratios = strength.ratios();
        Actions actions = strength.actions();
        if (!new Material(w).hasBond()) {
            w.warn("With no bond the leaf cannot span between its supports, so it is checked as a"
                    + " plain wall that stands alone. Enter f_mt for a bonded wall.");
            w.check(
                    "Leaf standing alone",
                    actions.moment(),
                    w.step(
                            ALONE,
                            () -> Strength.SOURCE.formula(strength.stress().times(ratios.leafModulus()))),
                    Strength.SOURCE);
            return;
        }
        Step span = w.step(SPAN, () -> GEOMETRY.formula(junction.span()));
        Step moment = w.step(
                MOMENT,
                () -> STATICS.formula(actions.pressure().times(span.squared()).over(8)));
        Step capacity = new Bending(
                        w,
                        () -> w.step(
                                TOP,
                                () -> STATICS.formula(
                                        strength.factored(w.input(DEAD_LOAD).over(ratios.area(w))))))
                .horizontal();
        Step contact = w.input(Strength.CONTACT);
        w.check(
                "Leaf spanning",
                moment,
                contact.value() < 1 ? w.step(REDUCED, () -> STATICS.formula(contact.times(capacity))) : capacity,
                Bending.HORIZONTAL);
        if (w.has(Actions.TOP_FORCE)) {
            w.notChecked("The top courses, spanning under the Top force.");
        }
        Step flow = w.step(
                FLOW,
                () -> STATICS.formula(
                                actions.shear().times(junction.firstMoment()).over(ratios.inertia(w)))
                        .because("VQ/I"));
        w.check(
                "Shear flow",
                flow,
                w.step(
                        FLOW_CAP,
                        () -> Shear.CLAUSE
                                .formula(shear.bond().times(contact).times(junction.width()))
                                .because("at a bed joint's strength; the bonding bricks are not counted on")),
                Shear.CLAUSE);
    }
}
