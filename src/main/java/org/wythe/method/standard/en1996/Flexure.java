package org.wythe.method.standard.en1996;

import static org.wythe.calc.Expr.min;
import static org.wythe.calc.Expr.of;
import static org.wythe.method.shared.WallInputs.HEIGHT;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KN;
import static org.wythe.units.Unit.KNM_PER_M;
import static org.wythe.units.Unit.KPA;
import static org.wythe.units.Unit.M;
import static org.wythe.units.Unit.M2;
import static org.wythe.units.Unit.MPA;
import static org.wythe.units.Unit.RATIO;

import java.util.List;
import org.wythe.calc.Citation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Origin;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.method.shared.BaseJoint;
import org.wythe.method.shared.Edge;
import org.wythe.method.shared.Leaf;
import org.wythe.method.shared.Panel;
import org.wythe.method.shared.yieldline.Plate;
import org.wythe.method.shared.yieldline.Strength;
import org.wythe.schedule.NumberColumn;

/**
 * A leaf's design moments of resistance.
 *
 * @param panel the part that is bending
 * @param whole the wall, whose slenderness limits the stress that helps
 */
public record Flexure(Panel panel, Leaf leaf, Panel whole) {
    public static final Citation CLAUSE = En1996.STANDARD.clause("6.3.1");
    static final Topic TOPIC = new Topic(Part.CAPACITY, "Lateral bending");

    public static final NumberColumn SIGMA_MAX =
            result(TOPIC, "sigma_max", "σ_max", MPA, 0, 10, "limit on the stress that helps in bending");
    static final NumberColumn SIGMA = result(TOPIC, "sigma_d", "σ_d", MPA, 0, 10, "design stress from permanent load")
            .advising("A given one applies over the whole panel, and is not limited.");
    public static final NumberColumn M_RD1 =
            result(TOPIC, "M_Rd1", "M_Rd1", KNM_PER_M, 0, 2000, "moment of resistance of a level crack");
    public static final NumberColumn M_RD2 =
            result(TOPIC, "M_Rd2", "M_Rd2", KNM_PER_M, 0.001, 2000, "moment of resistance of a vertical crack");
    static final NumberColumn MU = result(TOPIC, "mu", "μ", RATIO, 0.001, 100, "orthogonal ratio");
    static final NumberColumn W_INT =
            result(TOPIC, "W_int", "W_int", KN, 0, 1e5, "internal work of the critical pattern");
    static final NumberColumn SWEPT =
            result(TOPIC, "A_swept", "A_s", M2, 0.001, 1e4, "external work of that pattern for a unit pressure");
    static final NumberColumn W_LEAF =
            result(TOPIC, "W_Rd_leaf", "W_Rd,l", KPA, 0, 500, "design pressure that the leaf resists");

    /** The steps that depend on how the panel is held. */
    static List<NumberColumn> repeated() {
        return List.of(SIGMA, M_RD1, MU, W_INT, SWEPT, W_LEAF);
    }

    public Step vertical() {
        return leaf.step(
                M_RD1,
                () -> isBonded(panel)
                        ? CLAUSE.formula(underStress(stress()))
                        : CLAUSE.formula(stress().times(leaf.modulus())).because("no bond across the membrane"));
    }

    public Step horizontal() {
        return horizontal(leaf);
    }

    public static Step horizontal(Leaf leaf) {
        return leaf.step(
                M_RD2,
                () -> CLAUSE.formula(new Flexural(leaf)
                        .horizontal()
                        .over(new Factors(leaf).flexure())
                        .times(leaf.modulus())));
    }

    Step ratio() {
        return leaf.step(
                MU, () -> En1996.STANDARD.clause("5.5.5").formula(vertical().over(horizontal())));
    }

    /** For the general method, in which the stress from self-weight grows down the panel. */
    Strength strength() {
        ratio();
        boolean membrane = panel.edges().bottom() == Edge.FIXED && BaseJoint.isMembrane(leaf.w());
        if (leaf.has(M_RD1)) {
            return Strength.uniform(vertical().value(), horizontal().value());
        }
        double bond = underStress(of(0, MPA)).value();
        if (stress().origin() != Origin.FORMULA) {
            double moment = underStress(stress()).value();
            return new Strength(moment, 0, moment, horizontal().value(), bond, membrane, List.of());
        }
        double base = underStress(leaf.stress(height())).value();
        double top = underStress(leaf.stress(of(0, M))).value();
        return new Strength(
                        base,
                        (base - top) / panel.height().value(),
                        underStress(limit()).value(),
                        horizontal().value())
                .on(Plate.of(panel), bond, membrane);
    }

    /** A cantilever's one crack is at its base. */
    public static boolean isBonded(Panel panel) {
        return !panel.edges().isCantilever()
                || !BaseJoint.isMembrane(panel.inner().w());
    }

    /** A gable's weight above its eaves is not counted on. */
    private Step height() {
        return leaf.w().input(HEIGHT);
    }

    private Expr underStress(Expr stress) {
        return new Flexural(leaf)
                .vertical()
                .over(new Factors(leaf).flexure())
                .plus(stress)
                .times(leaf.modulus());
    }

    private Step stress() {
        return leaf.step(SIGMA, () -> {
            if (!new Compressive(leaf).isKnown() && !leaf.has(SIGMA_MAX) && !leaf.has(Buckling.F_D)) {
                leaf.w().warn("f_k" + leaf.label() + " is not known, so vertical stress is not counted on in bending.");
                return CLAUSE.value(0, MPA, "its limit needs f_k");
            }
            boolean cantilever = panel.edges().isCantilever();
            return CLAUSE.formula(min(leaf.stress(cantilever ? height() : height().over(2)), limit()))
                    .because(cantilever ? "at the base" : "at mid-height");
        });
    }

    /** The limit on the stress that helps in bending. */
    public static Derivation mostStress(Step factor, Leaf leaf) {
        return CLAUSE.formula(of(0.15).times(factor).times(Buckling.strength(leaf)));
    }

    private Step limit() {
        return leaf.step(SIGMA_MAX, () -> {
            Buckling buckling = Buckling.ofLeaf(whole, leaf.in(Buckling.CALM));
            List<Expr> eccentricity = leaf.outer() ? List.of() : Vertical.eccentricity(leaf.w(), Vertical.MID);
            return mostStress(buckling.factor(eccentricity), leaf);
        });
    }
}
