package org.wythe.method.kind.panels;

import static org.wythe.method.shared.WallInputs.UNIT_WEIGHT;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.MPA;

import java.util.List;
import java.util.Optional;
import org.wythe.calc.Citation;
import org.wythe.calc.Expr;
import org.wythe.calc.Step;
import org.wythe.method.shared.BaseJoint;
import org.wythe.method.shared.Bays;
import org.wythe.method.shared.EngagedPiers;
import org.wythe.method.shared.Face;
import org.wythe.method.shared.Leaf;
import org.wythe.method.shared.Panel;
import org.wythe.method.shared.WindPosts;
import org.wythe.method.standard.en1990.En1990;
import org.wythe.method.standard.en1991.EurocodeWind;
import org.wythe.method.standard.en1996.En1996;
import org.wythe.method.standard.en1996.Factors;
import org.wythe.method.standard.en1996.Flexural;
import org.wythe.method.standard.en1996.Flexure;
import org.wythe.method.standard.en1996.Lateral;
import org.wythe.method.standard.en1996.ShearStrength;
import org.wythe.schedule.Column;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Scope;
import org.wythe.schedule.Working;

/** A panel that stands by its engaged piers or wind posts. */
record Stiffeners(Checks wall) {
    private static final NumberColumn SHEAR_STRENGTH =
            result(EngagedPiers.TOPIC, "f_vk_pier", "f_vk,p", MPA, 0, 5, "shear strength of the pier's base");

    static List<Column> columns() {
        return Column.all(Bays.columns(), List.of(SHEAR_STRENGTH));
    }

    static String name(Working w) {
        return EngagedPiers.areEntered(w) ? "piers" : "posts";
    }

    /** Works what they carry, which is reported even where the wall stands without them. */
    void describe() {
        Working w = wall.w();
        Bays.warnOfGiven(w, Lateral.ofShape());
        Bays bays = Bays.of(w, face());
        if (EngagedPiers.areEntered(w)) {
            EngagedPiers piers = new EngagedPiers(w, face());
            w.answer(piers.modulus());
            w.answer(piers.moment(wall.pressure()));
        }
        if (WindPosts.areEntered(w)) {
            new WindPosts(w, face()).describe(wall.pressure(), wall.wind().map(EurocodeWind::factor), bays);
        }
    }

    void check() {
        Working w = wall.w();
        Bays.of(w, face()).check(Lateral.ofShape(), (whole, sheet, bay) -> {
            // A bay that is all opening passes its load straight to its posts.
            if (!bay.isAllOpening()) {
                Checks.of(whole, Panel.of(Face.of(whole), Leaf.of(whole))).check(Panel.of(bay, Leaf.of(sheet)));
            }
        });
        if (EngagedPiers.areEntered(w)) {
            checkPier(w.in(Scope.ofCase(En1990.LIGHT.name())), new EngagedPiers(w, face()));
        }
        if (WindPosts.areEntered(w)) {
            new WindPosts(w, face()).check();
        }
    }

    void specify() {
        Working w = wall.w();
        if (WindPosts.areEntered(w)) {
            new WindPosts(w, face()).specify();
        }
        if (EngagedPiers.areEntered(w)) {
            w.notChecked("The piers' footings.");
        }
        if (!BaseJoint.isMembrane(w)) {
            BaseJoint.assumeBonded(w, true, "the base would have only the wall's weight");
        }
    }

    /** It resists as a vertical strip does, with the stress from its own weight alone. */
    private void checkPier(Working w, EngagedPiers piers) {
        Leaf leaf = wall.whole().inner();
        boolean onMembrane = BaseJoint.isMembrane(w);
        Step resistance = w.step(EngagedPiers.MOMENT_CAPACITY, () -> {
            Expr stress = leaf.input(UNIT_WEIGHT).times(piers.above());
            return Flexure.CLAUSE.formula((onMembrane && piers.isCantilever()
                            ? stress
                            : new Flexural(leaf)
                                    .vertical()
                                    .over(new Factors(leaf).flexure())
                                    .plus(stress))
                    .times(piers.modulus()));
        });
        w.check("Pier bending", piers.moment(wall.pressure()), resistance, Flexure.CLAUSE);
        Expr stress = leaf.input(UNIT_WEIGHT).times(face().height());
        ShearStrength joint = new ShearStrength(leaf);
        Step strength =
                w.step(SHEAR_STRENGTH, () -> onMembrane ? joint.onMembrane(stress) : joint.under(Optional.of(stress)));
        Citation clause = En1996.STANDARD.clause("6.2");
        w.check(
                "Pier shear",
                piers.shear(wall.pressure()),
                w.step(
                        EngagedPiers.SHEAR_CAPACITY,
                        () -> clause.formula(strength.times(piers.area()).over(new Factors(leaf).shear()))),
                clause);
    }

    private Face face() {
        return wall.whole().face();
    }
}
