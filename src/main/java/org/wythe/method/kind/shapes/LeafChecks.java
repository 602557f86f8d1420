package org.wythe.method.kind.shapes;

import static org.wythe.calc.Citation.GEOMETRY;
import static org.wythe.calc.Citation.STATICS;
import static org.wythe.method.shared.WallInputs.DEAD_LOAD;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KNM_PER_M;
import static org.wythe.units.Unit.KN_PER_M;
import static org.wythe.units.Unit.M;
import static org.wythe.units.Unit.MPA;

import java.util.List;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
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

    /** A leaf that stands by itself needs nothing of them. */
    void check() {
        Ratios ratios = strength.ratios();
        Actions actions = strength.actions();
        Masonry masonry = Masonry.of(w);
        Step bending = actions.worst(Actions.Forces::moment).orElseThrow();
        Step alone = w.step(ALONE, () -> Strength.SOURCE.formula(strength.resistanceOf(ratios.leafModulus())));
        if (!w.relyOn(bending).exceeds(w.relyOn(alone)) && !w.hasAny(List.of(MOMENT, FLOW))) {
            w.assume("The leaf stands as a plain wall, so it need not span between its supports.");
            return;
        }
        if (!masonry.canSpan()) {
            w.warn(
                    Strength.BOND,
                    "With no bond the leaf cannot span between its supports, so it is checked as a plain wall"
                            + " that stands alone.");
            w.check("Leaf standing alone", bending, alone, Strength.SOURCE);
            return;
        }
        Step span = w.step(SPAN, () -> GEOMETRY.formula(junction.span()));
        Step moment = w.step(
                MOMENT,
                () -> STATICS.formula(actions.worst(Actions.Forces::pressure)
                        .orElseThrow()
                        .times(span.squared())
                        .over(8)));
        Step capacity = masonry.spanning(() -> w.step(
                TOP, () -> STATICS.formula(strength.factored(w.input(DEAD_LOAD).over(ratios.area(w))))));
        Step contact = w.input(Strength.CONTACT);
        w.check(
                "Leaf spanning",
                moment,
                contact.value() < 1 ? w.step(REDUCED, () -> STATICS.formula(contact.times(capacity))) : capacity,
                masonry.spanningClause());
        if (w.has(Actions.TOP_FORCE)) {
            w.notChecked("The top courses, spanning under the Top force.");
        }
        Step flow = w.step(
                FLOW,
                () -> STATICS.formula(actions.worst(Actions.Forces::shear)
                                .orElseThrow()
                                .times(junction.firstMoment())
                                .over(ratios.inertia(w)))
                        .because("VQ/I"));
        w.check(
                "Shear flow",
                flow,
                w.step(
                        FLOW_CAP,
                        () -> masonry.shearClause()
                                .formula(masonry.shearBond().times(contact).times(junction.width()))
                                .because("at a bed joint's strength; the bonding bricks are not counted on")),
                masonry.shearClause());
    }
}
