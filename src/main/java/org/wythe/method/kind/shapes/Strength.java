package org.wythe.method.kind.shapes;

import static org.wythe.method.shared.WallInputs.DEAD_LOAD;
import static org.wythe.method.shared.WallInputs.HEIGHT;
import static org.wythe.method.shared.WallInputs.UNIT_WEIGHT;
import static org.wythe.schedule.Home.MASONRY;
import static org.wythe.schedule.Home.SCHEDULE;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KNM_PER_M;
import static org.wythe.units.Unit.MPA;
import static org.wythe.units.Unit.RATIO;

import org.wythe.calc.Citation;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.method.standard.as1170.As1170;
import org.wythe.method.standard.as1170.AustralianCombinations;
import org.wythe.method.standard.as3700.Material;
import org.wythe.method.standard.as3700.Shear;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.OutsideMethod;
import org.wythe.schedule.Working;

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

    /** Takes this kind's defaults first, so that the Australian capacities find them taken. */
    static void bond(Working w) {
        if (Actions.isLoaded(w) || (w.has(HEIGHT) && w.has(UNIT_WEIGHT))) {
            w.input(BOND);
            if (Actions.isLateral(w) && w.input(BOND).value() > 0) {
                new Bricks(w).length();
            }
        }
    }

    void check() {
        Material material = new Material(w);
        if (material.isHollow() && !w.has(CONTACT)) {
            throw new OutsideMethod("The method is for solid beds. For hollow units, enter the share"
                    + " that is bedded as the Contact ratio.");
        }
        w.step(
                M_U,
                () -> SOURCE.formula(gravity()
                        .over(w.input(CONTACT))
                        .plus(material.bond())
                        .plus(w.input(PRESTRESS))
                        .times(ratios.modulus(w))));
        Step resistance = w.step(
                M_R,
                () -> SOURCE.formula(withBond(stress()).times(ratios.modulus(w)))
                        .because("with the Australian method's factors"));
        w.taken(M_U).ifPresent(w::answer);
        w.answer(resistance);
        if (!Actions.isLateral(w)) {
            w.notChecked("Bending and shear: the row has no wind, earthquake or Top force.");
            return;
        }
        material.checkScope();
        if (material.hasBond()) {
            w.assume("The base joint is bonded: no damp-proof sheet runs through it."
                    + " Where one does, enter an f_mt of 0.");
        }
        w.check("Bending", actions.moment(), resistance, SOURCE);
        Shear shear = new Shear(w, this::stress, false);
        w.check("Base shear", actions.shear(), shear.capacity(ratios.area(w), w.input(CONTACT)), Shear.CLAUSE);
        ratios.plan()
                .junction(w)
                .filter(any -> ratios.leaves().exceeds(1))
                .ifPresent(junction -> new LeafChecks(w, this, junction).check(shear));
    }

    Step gravity() {
        return w.step(GRAVITY, () -> SOURCE.formula(gravityUnder(w.input(HEIGHT))));
    }

    /** Where the moment is greatest. */
    Step stress() {
        return w.step(
                F_D,
                () -> As1170.COMBINATIONS
                        .clause("4.2.1")
                        .formula(factored(
                                actions.isTopFree()
                                        ? gravity()
                                        : w.step(
                                                MIDDLE,
                                                () -> SOURCE.formula(gravityUnder(
                                                        w.input(HEIGHT).over(2)))))));
    }

    /** The least design stress, from a stress due to gravity. */
    Expr factored(Expr gravity) {
        Expr weight = w.step(
                        WEIGHT_FACTOR,
                        () -> As1170.COMBINATIONS.clause("4.2.1").value(AustralianCombinations.LIGHT.permanent(), ""))
                .times(gravity);
        return w.input(PRESTRESS).value() == 0
                ? weight
                : weight.plus(w.step(
                                PRESTRESS_FACTOR,
                                () -> As1170.COMBINATIONS
                                        .clause("4.2.1")
                                        .value(AustralianCombinations.LIGHT.permanent(), "as for weight: our choice"))
                        .times(w.input(PRESTRESS)));
    }

    /** Poor contact raises the stress from gravity but not the weight that resists overturning, so it earns nothing. */
    Expr withBond(Expr stress) {
        Material material = new Material(w);
        return material.hasBond()
                ? stress.plus(material.bendingFactor().times(w.input(CONTACT)).times(material.bond()))
                : stress;
    }

    private Expr gravityUnder(Expr height) {
        return w.input(UNIT_WEIGHT).times(height).plus(w.input(DEAD_LOAD).over(ratios.area(w)));
    }
}
