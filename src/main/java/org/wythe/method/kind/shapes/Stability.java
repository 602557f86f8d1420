package org.wythe.method.kind.shapes;

import static org.wythe.calc.Citation.STATICS;
import static org.wythe.calc.Expr.of;
import static org.wythe.method.shared.WallInputs.DEAD_LOAD;
import static org.wythe.method.shared.WallInputs.HEIGHT;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KNM_PER_M;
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
import org.wythe.method.standard.as3700.Material;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;

/** Buckling, crushing and the footing, where the row says enough to check them. */
record Stability(Working w, Ratios ratios, Strength strength) {
    static final Topic TOPIC = new Topic(Part.CAPACITY, "Buckling and crushing");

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

    static final NumberColumn CAPACITY = result(
            TOPIC, "N_cap", "N_cap", KN_PER_M, 0, 1e6, "compressive capacity, with the reduction for slenderness");

    /** Any masonry carries this stress. */
    private static final Expr MODEST = of(0.3, MPA);

    /** With no load on top there is nothing to buckle under, and only the stress itself matters. */
    private static final Expr MODEST_PRESTRESS = of(1, MPA);

    void check() {
        Masonry masonry = Masonry.of(w);
        boolean loaded = Actions.isLoaded(w);
        if (w.isPositive(DEAD_LOAD) && ratios.plan() instanceof Buttressed) {
            w.caveat(
                    DEAD_LOAD,
                    "the top load must bear on the buttresses too",
                    "The Dead load is taken at the centroid of the leaf and its buttresses. On the leaf alone"
                            + " it is eccentric, and that moment is not checked.");
        }
        if (loaded) {
            masonry.compressiveStrength().ifPresentOrElse(this::checkCompression, this::withoutStrength);
        } else {
            w.notChecked("Crushing: no load is given.");
        }
        Optional<Step> modulus = masonry.modulusOfElasticity();
        if (modulus.isPresent() || w.has(EULER)) {
            Step euler = w.answer(w.step(
                    EULER,
                    () -> Strength.SOURCE.formula(Expr.pi()
                            .squared()
                            .times(modulus.orElseGet(() -> w.input(Material.E_M)))
                            .times(ratios.inertia(w))
                            .over(height().squared()))));
            if (loaded) {
                w.check(
                        "Buckling",
                        load(),
                        w.step(
                                BUCKLING,
                                () -> Citation.OURS.formula(euler.over(3)).because("with an assumed factor of 3")),
                        Citation.OURS);
            }
        } else {
            w.notChecked("Buckling: E_m is not known.");
        }
        w.notChecked("Deflection, twisting, movement joints, durability and stability during building.");
        if (!strength.actions().isTopFree()) {
            w.notChecked("The supports and their ties.");
        }
        if (loaded) {
            Footing.check(w, masonry.combinations(), this::onFooting);
        } else {
            w.notChecked("The footing.");
        }
    }

    private void checkCompression(Step resistance) {
        w.check("Crushing", w.step(PEAK, this::peak), resistance, STATICS);
        if (strength.actions().carriesLoad()) {
            boolean mainlyVertical = !permanent().exceeds(of(2).times(onTop()));
            Step capacity = w.step(
                    CAPACITY,
                    () -> STATICS.formula(Masonry.of(w)
                            .reduction(
                                    strength.section().thickness(),
                                    strength.actions().isTopFree(),
                                    load(),
                                    mainlyVertical)
                            .times(resistance)
                            .times(w.input(Strength.CONTACT))
                            .times(ratios.area(w))));
            w.check("Compression", load(), capacity, STATICS);
        }
    }

    private void withoutStrength() {
        w.notChecked("Crushing and compression: no compressive strength is given.");
        boolean carries = strength.actions().carriesLoad();
        Expr onTop =
                onTop().over(ratios.area(w)).plus(w.input(Strength.PRESTRESS)).over(w.input(Strength.CONTACT));
        if (carries
                || strength.gravity()
                        .over(w.input(Strength.CONTACT))
                        .plus(onTop)
                        .exceeds(of(0.5, MPA))) {
            w.caveat(
                    Material.UNIT_STRENGTH,
                    "compression is not checked",
                    "The masonry's strength is not known, so its compression is not checked.");
        }
        if (onTop.exceeds(carries ? MODEST : MODEST_PRESTRESS)) {
            w.ifNothingFails(() -> {
                throw w.lacks(
                        Material.UNIT_STRENGTH,
                        (carries ? "The load on top is over 0.3 MPa" : "The Post-tension is over 1 MPa")
                                + ", and cannot be checked without the masonry's strength."
                                + " Enter the Unit strength, f_m or f_k.");
            });
        }
    }

    private Footing.Loads onFooting() {
        Actions actions = strength.actions();
        Expr none = of(0, KN_PER_M);
        return new Footing.Loads(
                ratios.plan().depth(),
                permanent(),
                none,
                actions.worst(Actions.Forces::moment)
                        .filter(any -> actions.isTopFree())
                        .map(moment -> new Footing.Lateral(
                                moment, actions.worst(Actions.Forces::shear).orElseThrow())),
                ratios.plan()
                        .offset(w)
                        .map(offset -> new Footing.OffCentre(permanent().times(offset), of(0, KNM_PER_M))),
                actions.surplus().filter(more -> w.has(N_ED)));
    }

    /** A design load that is given counts in full, which is safe. */
    private Expr onTop() {
        return strength.actions().surplus().map(w.input(DEAD_LOAD)::plus).orElse(w.input(DEAD_LOAD));
    }

    private Step load() {
        return w.step(N_ED, () -> Masonry.of(w).combinations().greatest(permanent()));
    }

    private Derivation peak() {
        Expr stress = load().over(ratios.area(w)).plus(w.input(Strength.PRESTRESS));
        return STATICS.formula(strength.actions()
                .worst(Actions.Forces::moment)
                .map(moment -> stress.plus(moment.over(strength.section().modulus())))
                .orElse(stress)
                .over(w.input(Strength.CONTACT)));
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
}
