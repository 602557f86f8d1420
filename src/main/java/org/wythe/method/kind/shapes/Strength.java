package org.wythe.method.kind.shapes;

import static org.wythe.calc.Expr.min;
import static org.wythe.method.shared.WallInputs.DEAD_LOAD;
import static org.wythe.method.shared.WallInputs.HEIGHT;
import static org.wythe.method.shared.WallInputs.UNIT_WEIGHT;
import static org.wythe.schedule.Home.MASONRY;
import static org.wythe.schedule.Home.SCHEDULE;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KNM_PER_M;
import static org.wythe.units.Unit.KN_PER_M;
import static org.wythe.units.Unit.MPA;
import static org.wythe.units.Unit.RATIO;

import java.util.List;
import java.util.Optional;
import org.wythe.calc.Citation;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.method.shared.BaseJoint;
import org.wythe.method.standard.as3700.Bending;
import org.wythe.method.standard.as3700.Material;
import org.wythe.method.standard.as3700.Shear;
import org.wythe.schedule.LoadCase;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.OutsideMethod;
import org.wythe.schedule.Scope;
import org.wythe.schedule.Working;
import org.wythe.units.Quantity;

/** The whole section in bending and shear. */
record Strength(Working w, Ratios ratios, Actions actions) {
    static final Citation SOURCE = Shapes.THOMAS.at("Section 5");

    private static final Topic TOPIC = new Topic(Part.CAPACITY, "Bending of the whole section");

    static final NumberColumn BOND = MASONRY.number(
                    "f_mt", "f′_mt", MPA, 0, 3, "characteristic flexural tensile strength of the masonry")
            .advising("In Shapes a blank means no bond.")
            .orElse(0)
            .like("f_xk1");
    static final NumberColumn MODULUS = Material.E_M.offeredAs("E_m", MASONRY);
    static final NumberColumn PRESTRESS = SCHEDULE.number(
                    "Post-tension", "σ_p", MPA, 0, 5, "mean stress from post-tension, after losses")
            .orElse(0)
            .adverseUnless(0);
    static final NumberColumn CONTACT = MASONRY.number(
                    "Contact ratio", "c", RATIO, 0.01, 1, "share of the bed that touches, in a dry-stacked wall")
            .orElse(1)
            .adverseUnless(1);
    static final NumberColumn GRAVITY =
            result(Actions.FORCES, "p_g", "p_g", MPA, 0, 20, "stress from gravity at the base");
    static final NumberColumn MIDDLE =
            result(Actions.FORCES, "p_g_mid", "p_g,m", MPA, 0, 20, "stress from gravity at mid-height");
    static final NumberColumn WEIGHT_FACTOR =
            result(TOPIC, "gamma_G", "γ_G", RATIO, 0.5, 1, "factor on weight that helps");
    static final NumberColumn PRESTRESS_FACTOR =
            result(TOPIC, "gamma_P", "γ_P", RATIO, 0.3, 1, "factor on post-tension");
    static final NumberColumn F_D = result(TOPIC, "f_d", "f_d", MPA, 0, 20, "least design compressive stress");
    static final NumberColumn M_U =
            result(TOPIC, "M_u", "M_u", KNM_PER_M, 0, 1e4, "cracking moment at the base, with no factors");
    static final NumberColumn M_R = result(TOPIC, "M_R", "M_R", KNM_PER_M, 0, 1e4, "design moment of resistance");

    static final NumberColumn F_BASE =
            result(TOPIC, "f_d_base", "f_d,0", MPA, 0, 20, "least design compressive stress at the base");
    static final NumberColumn EFFECTIVE = result(
            TOPIC, "M_R_eff", "M_R,eff", KNM_PER_M, 0, 1e4, "design moment of resistance of the effective section");

    /** Takes this kind's defaults first, so that the Australian capacities find them taken. */
    static void bond(Working w) {
        if (!Shapes.isEuropean(w) && (Actions.isLoaded(w) || (w.has(HEIGHT) && w.has(UNIT_WEIGHT)))) {
            w.input(BOND);
            if (Actions.isLoaded(w) && w.input(BOND).value() > 0) {
                new Bricks(w).length();
            }
        }
    }

    void check() {
        if (new Material(w).isHollow() && !w.has(CONTACT)) {
            throw new OutsideMethod("The method is for solid beds. For hollow units (" + new Material(w).cellsOfVoids()
                    + "), enter the share that is bedded as the Contact ratio.");
        }
        Masonry masonry = Masonry.of(w);
        Expr pressed = gravity().over(w.input(CONTACT));
        w.answer(w.step(
                M_U,
                () -> SOURCE.formula((BaseJoint.isMembrane(w) ? pressed : pressed.plus(masonry.bond()))
                        .plus(w.input(PRESTRESS))
                        .times(ratios.modulus(w)))));
        w.answer(w.step(
                M_R,
                () -> SOURCE.formula(withBond(stress()).times(ratios.modulus(w)))
                        .because("with the code's factors")));
        List<Actions.Forces> cases = Actions.isLoaded(w) ? actions.cases() : List.of();
        if (cases.isEmpty()) {
            w.notChecked("Bending and shear: no wind, earthquake or force at the top is given.");
            return;
        }
        masonry.checkScope();
        boolean onMembrane = BaseJoint.isMembrane(w);
        Step resistance =
                w.step(EFFECTIVE, () -> SOURCE.formula(resistanceOf(section().modulus())));
        Step shear = w.step(
                Shear.V_CAP,
                () -> masonry.shear(
                        onMembrane ? this::baseStress : this::stress, ratios.area(w), w.input(CONTACT), onMembrane));
        for (Actions.Forces forces : cases) {
            Working named = forces.w()
                    .in(Scope.ofCase(masonry.combinations().overturning().name()));
            named.check("Bending", forces.moment(), resistance, SOURCE);
            named.check("Base shear", forces.shear(), shear, masonry.shearClause());
        }
        if (!onMembrane && masonry.bond().value() > 0 && !w.isTrial()) {
            describeBond();
        }
        ratios.plan()
                .junction(w)
                .filter(any -> ratios.leaves().exceeds(1))
                .ifPresent(junction -> new LeafChecks(w, this, junction).check());
    }

    EffectiveSection section() {
        return new EffectiveSection(w, ratios, actions.isTopFree());
    }

    /** The moment that a modulus resists. Gravity adds no more than it may in a plain wall. */
    Expr resistanceOf(Expr modulus) {
        return w.has(M_R)
                ? w.input(M_R).times(modulus).over(ratios.modulus(w))
                : withBond(capped()).times(modulus);
    }

    /** Where the moment is greatest. */
    Step stress() {
        return w.step(
                F_D,
                () -> least().citation()
                        .formula(factored(
                                actions.isTopFree()
                                        ? gravity()
                                        : w.step(
                                                MIDDLE,
                                                () -> SOURCE.formula(gravityUnder(
                                                        w.input(HEIGHT).over(2)))))));
    }

    private Step baseStress() {
        return actions.isTopFree()
                ? stress()
                : w.step(F_BASE, () -> least().citation().formula(factored(gravity())));
    }

    private Expr capped() {
        return min(stress(), prestress().map(Bending.MOST_STRESS::plus).orElse(Bending.MOST_STRESS));
    }

    private Optional<Expr> prestress() {
        return w.input(PRESTRESS).value() == 0
                ? Optional.empty()
                : Optional.of(w.step(
                                PRESTRESS_FACTOR,
                                () -> least().citation().value(least().permanent(), "as for weight: our choice"))
                        .times(w.input(PRESTRESS)));
    }

    private LoadCase least() {
        return Masonry.of(w).combinations().overturning();
    }

    /** Poor contact raises the stress from gravity but not the weight that resists overturning, so it earns nothing. */
    private Expr withBond(Expr stress) {
        Masonry masonry = Masonry.of(w);
        return (actions.isTopFree() && BaseJoint.isMembrane(w))
                        || masonry.bond().value() == 0
                ? stress
                : stress.plus(w.input(CONTACT).times(masonry.designBond()));
    }

    private void describeBond() {
        if (actions.isTopFree()) {
            Expr left = capped().times(section().modulus());
            BaseJoint.assumeBonded(
                    w,
                    actions.worst(Actions.Forces::moment).orElseThrow().exceeds(left),
                    "the resistance in bending would fall to " + new Quantity(left.value(), KNM_PER_M).brief());
        } else {
            Expr friction = Masonry.of(w).friction(this::baseStress, ratios.area(w));
            BaseJoint.assumeBonded(
                    w,
                    actions.worst(Actions.Forces::shear).orElseThrow().exceeds(friction),
                    "the resistance in shear would fall to " + new Quantity(friction.value(), KN_PER_M).brief());
        }
    }

    Step gravity() {
        return w.step(GRAVITY, () -> SOURCE.formula(gravityUnder(w.input(HEIGHT))));
    }

    /** The least design stress, from a stress due to gravity. */
    Expr factored(Expr gravity) {
        Expr weight = w.step(WEIGHT_FACTOR, () -> least().citation().value(least().permanent(), ""))
                .times(gravity);
        return prestress().map(weight::plus).orElse(weight);
    }

    private Expr gravityUnder(Expr height) {
        return w.input(UNIT_WEIGHT).times(height).plus(w.input(DEAD_LOAD).over(ratios.area(w)));
    }
}
