package org.wythe.method.standard.as3700;

import static org.wythe.calc.Citation.STATICS;
import static org.wythe.calc.Expr.max;
import static org.wythe.calc.Expr.min;
import static org.wythe.calc.Expr.of;
import static org.wythe.method.shared.WallInputs.DEAD_LOAD;
import static org.wythe.method.shared.WallInputs.HEIGHT;
import static org.wythe.method.shared.WallInputs.THICKNESS;
import static org.wythe.method.shared.WallInputs.UNIT_WEIGHT;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KNM_PER_M;
import static org.wythe.units.Unit.MM;
import static org.wythe.units.Unit.MPA;
import static org.wythe.units.Unit.RATIO;

import org.wythe.calc.Citation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Step;
import org.wythe.method.shared.reinforced.Bars;
import org.wythe.method.shared.reinforced.ReinforcedSection;
import org.wythe.method.standard.as3600.As3600;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;

/** Section 8, for a wall that bends out of its plane. */
public record AustralianReinforced(Bars bars) implements ReinforcedSection {
    private static final Citation BENDING = As3700.STANDARD.clause("8.6");
    private static final Expr WIDEST = of(2000, MM);

    static final NumberColumn PHI =
            result(TOPIC, "phi_r", "φ_r", RATIO, 0.1, 1, "capacity reduction factor for reinforced masonry");
    static final NumberColumn CRACKING = result(
            TOPIC,
            "M_least",
            "M_min",
            KNM_PER_M,
            0,
            1e4,
            "least moment of resistance, so that the bars outlast a crack");
    static final NumberColumn STRESS = result(TOPIC, "f_d_crack", "f_d,c", MPA, 0, 50, "permanent stress at the base");
    static final NumberColumn SPACING =
            result(TOPIC, "s_limit", "s_lim", MM, 100, 6000, "greatest spacing of the bars");

    @Override
    public Derivation moment() {
        Working w = bars.w();
        Step steel = w.step(COUNTED, this::counted);
        Step yield = w.input(Bars.YIELD);
        Step arm = w.step(
                ARM,
                () -> BENDING.formula(
                        bars.depth().minus(of(0.6).times(yield).times(steel).over(block()))));
        return BENDING.formula(factor().times(yield).times(steel).times(arm));
    }

    @Override
    public Derivation shear(boolean onMembrane) {
        Expr web = bars.shearShare(share()).times(bars.depth());
        Expr dowels = of(17.5, MPA).times(min(bars.area(), of(0.02).times(web)));
        return As3700.STANDARD
                .clause("8.8")
                .toConfirm()
                .formula(factor().times(min(
                        onMembrane ? dowels : of(0.35, MPA).times(web).plus(dowels),
                        of(1.4, MPA).times(web))));
    }

    @Override
    public Derivation leastSteel() {
        return BENDING.toConfirm().formula(of(0.0013).times(bars.depth()));
    }

    @Override
    public Derivation greatestHeight(boolean topHeld) {
        return As3700.STANDARD
                .clause("4.6")
                .toConfirm()
                .formula(of(topHeld ? 36 : 12).times(bars.w().input(THICKNESS)))
                .because(topHeld ? "a held top" : "a free top");
    }

    @Override
    public Derivation lap() {
        Step diameter = bars.w().input(Bars.DIAMETER);
        Expr bond = of(132).minus(diameter.in(MM)).over(100).times(of(20).sqrt());
        return As3600.STANDARD
                .clause("13.2.2")
                .toConfirm()
                .formula(of(1.25).times(max(of(0.5).over(bond), of(0.058)))
                        .times(bars.w().input(Bars.YIELD).in(MPA))
                        .times(diameter))
                .because("in 20 MPa grout");
    }

    @Override
    public void checkOwnRules() {
        Working w = bars.w();
        Material material = new Material(w);
        material.checkScope();
        if (bars.isPartlyGrouted() && !material.isHollow()) {
            throw w.fault(Bars.GROUT, "Partial grout needs hollow units. Check the Grout and the Unit form.");
        }
        Bending plain = new Bending(
                w, () -> w.step(STRESS, () -> STATICS.formula(permanent().over(new Section(w).area()))));
        w.limit(
                "Strength after cracking",
                w.step(
                        CRACKING,
                        () -> BENDING.formula(
                                of(1.2).times(plain.capacity(false).expr()))),
                resistance(),
                BENDING);
        if (w.input(Bars.SPACING).exceeds(WIDEST)) {
            w.limit(
                    "Bar spacing",
                    w.input(Bars.SPACING),
                    w.step(SPACING, () -> BENDING.toConfirm().formula(WIDEST)),
                    BENDING);
        }
    }

    private Expr permanent() {
        Working w = bars.w();
        Expr own = w.input(UNIT_WEIGHT).times(w.input(THICKNESS)).times(w.input(HEIGHT));
        return w.isPositive(DEAD_LOAD) ? own.plus(w.input(DEAD_LOAD)) : own;
    }

    private Derivation counted() {
        Working w = bars.w();
        Expr depth = of(0.29).times(bars.depth());
        boolean partial = bars.isPartlyGrouted();
        return BENDING.formula(min(
                        bars.area(),
                        block().times(partial ? min(depth, of(0.85).times(new Units(w).faceShell())) : depth)
                                .over(w.input(Bars.YIELD))))
                .because(partial ? "the compression stays in the face shell" : "");
    }

    private Expr block() {
        return of(1.3).times(new Material(bars.w()).compressiveStrength()).times(share());
    }

    private Step share() {
        return bars.bendingShare(4, As3700.STANDARD.clause("4.5.2").toConfirm());
    }

    private Step factor() {
        return bars.w().step(PHI, () -> As3700.STANDARD.table("4.1").value(0.75, "reinforced"));
    }
}
