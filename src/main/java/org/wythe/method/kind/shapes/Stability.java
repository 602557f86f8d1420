package org.wythe.method.kind.shapes;

import static org.wythe.calc.Citation.STATICS;
import static org.wythe.calc.Expr.of;
import static org.wythe.method.shared.WallInputs.HEIGHT;
import static org.wythe.schedule.Home.MASONRY;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KN_PER_M;
import static org.wythe.units.Unit.M;
import static org.wythe.units.Unit.MPA;

import java.util.Optional;
import org.wythe.calc.Citation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.method.shared.footing.Footing;
import org.wythe.method.standard.as1170.AustralianCombinations;
import org.wythe.method.standard.as3700.As3700;
import org.wythe.method.standard.as3700.Material;
import org.wythe.method.standard.en1996.En1996;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;

/** Buckling, crushing and the footing, where the row says enough to check them. */
record Stability(Working w, Ratios ratios, Strength strength) {
    private static final Topic TOPIC = new Topic(Part.CAPACITY, "Buckling and crushing");

    /** Any masonry carries this stress, in MPa. */
    private static final double MODEST = 0.5;

    static final NumberColumn F_K = MASONRY.number(
            "f_k", "f_k", MPA, 0.3, 50, "characteristic compressive strength of the masonry, to Eurocode 6");
    static final NumberColumn PERMANENT =
            result(Actions.FORCES, "G_base", "G_base", KN_PER_M, 0, 1e4, "permanent load at the base");
    static final NumberColumn N_ED =
            result(Actions.FORCES, "N_Ed", "N_Ed", KN_PER_M, 0, 1e4, "design vertical load at the base");
    static final NumberColumn H_EFF = result(TOPIC, "H_eff", "H_eff", M, 0.05, 100, "effective height")
            .advising("0.71 times the height needs a held top and a fixed base.");
    static final NumberColumn EULER = result(TOPIC, "F_euler", "F_E", KN_PER_M, 0, 1e9, "Euler load");
    static final NumberColumn BUCKLING =
            result(TOPIC, "N_buckling", "N_b", KN_PER_M, 0, 1e9, "design resistance to buckling");
    static final NumberColumn PEAK =
            result(TOPIC, "f_peak", "f_Ed", MPA, 0, 100, "greatest design stress where the units touch");
    static final NumberColumn CRUSHING =
            result(TOPIC, "f_crushing", "f_Rd", MPA, 0, 100, "design compressive strength");

    void check() {
        Material material = new Material(w);
        boolean loaded = Actions.isLoaded(w);
        Actions actions = strength.actions();
        if (loaded && (material.knowsStrength() || w.has(F_K) || w.has(CRUSHING))) {
            Step resistance = w.step(
                    CRUSHING,
                    () -> w.has(F_K)
                            ? En1996.UK_ANNEX
                                    .table("NA.1")
                                    .formula(w.input(F_K).over(3))
                                    .because("with the worst partial factor")
                            : As3700.STANDARD
                                    .clause("7.3.2")
                                    .formula(material.compressionFactor().times(material.compressiveStrength())));
            w.check("Crushing", w.step(PEAK, this::peak), resistance, Citation.STATICS);
        } else {
            w.notChecked("Crushing: the row has no " + (loaded ? "Unit strength, f_m or f_k." : "load."));
            if (strength.gravity()
                    .plus(w.input(Strength.PRESTRESS))
                    .over(w.input(Strength.CONTACT))
                    .exceeds(of(MODEST, MPA))) {
                w.warn("The units carry over " + MODEST
                        + " MPa, and crushing is not checked. Enter their Unit strength, f_m or f_k.");
            }
        }
        material.stateModulus();
        if (w.taken(Material.E_M).isPresent() || w.has(EULER)) {
            Step euler = w.step(
                    EULER,
                    () -> Strength.SOURCE.formula(Expr.pi()
                            .squared()
                            .times(w.input(Material.E_M))
                            .times(ratios.inertia(w))
                            .over(height().squared())));
            w.answer(euler);
            if (loaded) {
                w.check(
                        "Buckling",
                        load(),
                        w.step(
                                BUCKLING,
                                () -> Citation.OURS.formula(euler.over(3)).because("the factor of 3 is our choice")),
                        Citation.OURS);
            }
        } else {
            w.notChecked("Buckling: E_m is not known.");
        }
        w.notChecked("Deflection, twisting, movement joints, durability and stability during building.");
        if (actions.isTopFree() && Actions.isLateral(w)) {
            Footing.check(
                    w,
                    AustralianCombinations.ALL,
                    () -> new Footing.Loads(
                            ratios.plan().depth(),
                            permanent(),
                            Optional.empty(),
                            actions.moment(),
                            actions.shear(),
                            ratios.plan().offset(w).map(permanent()::times)));
        } else {
            w.notChecked(actions.isTopFree() ? "The footing." : "The supports and their ties.");
        }
    }

    private Step height() {
        return w.step(
                H_EFF,
                () -> strength.actions().isTopFree()
                        ? Strength.SOURCE.formula(of(2).times(w.input(HEIGHT))).because("a free top")
                        : Strength.SOURCE
                                .formula(w.input(HEIGHT))
                                .because("a held top, with the base not taken as fixed"));
    }

    private Step permanent() {
        return w.step(PERMANENT, () -> STATICS.formula(strength.gravity().times(ratios.area(w))));
    }

    private Step load() {
        return w.step(N_ED, () -> AustralianCombinations.ALL.greatest(permanent()));
    }

    private Derivation peak() {
        Expr stress = load().over(ratios.area(w)).plus(w.input(Strength.PRESTRESS));
        return STATICS.formula(
                (Actions.isLateral(w) ? stress.plus(strength.actions().moment().over(ratios.modulus(w))) : stress)
                        .over(w.input(Strength.CONTACT)));
    }
}
