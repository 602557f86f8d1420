package org.wythe.method.standard.en1996;

import static org.wythe.calc.Expr.max;
import static org.wythe.calc.Expr.min;
import static org.wythe.calc.Expr.of;
import static org.wythe.method.shared.WallInputs.ECCENTRICITY;
import static org.wythe.method.shared.WallInputs.THICKNESS;
import static org.wythe.schedule.Home.SCHEDULE;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.M;
import static org.wythe.units.Unit.MM;
import static org.wythe.units.Unit.RATIO;

import org.wythe.calc.Citation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.method.shared.Leaf;
import org.wythe.method.shared.Panel;
import org.wythe.schedule.Choice;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;

/** A panel's effective height and thickness. */
public record Slenderness(Working w, Panel panel) {
    static final Topic TOPIC = new Topic(Part.ANALYSIS, "Slenderness");
    static final Citation LIMIT = En1996.STANDARD.clause("5.5.1.4");

    private static final Citation HEIGHTS = En1996.STANDARD.clause("5.5.1.2");
    private static final Citation THICKNESSES = En1996.STANDARD.clause("5.5.1.3");

    static final ChoiceColumn<Floors> FLOORS = SCHEDULE.choice(
                    "Floors", Floors.class, "floors above and below the panel")
            .advising("Concrete means slabs that span from both sides, or bear on two thirds of the thickness.")
            .orElse(Floors.TIMBER);
    static final NumberColumn RHO_2 =
            result(TOPIC, "rho_2", "ρ_2", RATIO, 0.75, 2.5, "reduction factor for restraint at top and bottom");
    public static final NumberColumn H_EF = result(TOPIC, "h_ef", "h_ef", M, 0.1, 60, "effective height");
    static final NumberColumn T_EF = result(TOPIC, "t_ef", "t_ef", MM, 20, 3000, "effective thickness");
    static final NumberColumn RATIO_OF = result(TOPIC, "slenderness", "λ_s", RATIO, 0.1, 200, "slenderness ratio");
    static final NumberColumn E_INIT = result(TOPIC, "e_init", "e_init", MM, 0, 200, "initial eccentricity");

    enum Floors implements Choice {
        TIMBER,
        CONCRETE
    }

    Step ratio() {
        return w.step(RATIO_OF, () -> LIMIT.formula(height().over(w.step(T_EF, this::thickness))));
    }

    Step initialEccentricity() {
        return w.step(E_INIT, () -> En1996.STANDARD.clause("5.5.1.1").formula(height().over(450)));
    }

    private Step height() {
        return w.step(H_EF, () -> {
            Step rho = w.step(RHO_2, this::restraint);
            Step h = panel.height();
            Step l = panel.length();
            int sides = panel.edges().heldSides();
            if (sides == 0
                    || panel.edges().heldLevel() < 2
                    || !panel.openings().isEmpty()
                    || !of(15 * sides).times(w.input(THICKNESS)).exceeds(l)) {
                return HEIGHTS.formula(rho.times(h)).because(sides == 0 ? "" : "the sides do not stiffen it");
            }
            w.assume("A held side is a stiffening wall, at least a fifth of the height long"
                    + " and 0.3 of the effective thickness thick.");
            Expr reach = sides == 2 ? l : of(3).times(l);
            Expr factor = !h.exceeds(of(sides == 2 ? 1.15 : 3.5).times(l))
                    ? rho.over(of(1).plus(rho.times(h).over(reach).squared()))
                    : sides == 2
                            ? of(0.5).times(l).over(h)
                            : max(of(1.5).times(l).over(h), of(0.3));
            return HEIGHTS.formula(factor.times(h))
                    .because(sides == 2 ? "both sides stiffen it" : "one side stiffens it");
        });
    }

    private Derivation restraint() {
        if (panel.edges().heldLevel() < 2) {
            return HEIGHTS.toConfirm().value(2, "not held at both top and bottom: usual practice");
        }
        if (w.choice(FLOORS) == Floors.TIMBER) {
            return HEIGHTS.value(1, "timber floors");
        }
        return w.has(ECCENTRICITY)
                        && w.input(ECCENTRICITY).exceeds(w.input(THICKNESS).over(4))
                ? HEIGHTS.value(1, "the eccentricity is over a quarter of the thickness")
                : HEIGHTS.value(0.75, "concrete floors");
    }

    private Derivation thickness() {
        Step inner = panel.inner().thickness();
        if (!panel.isCavityWall()) {
            return THICKNESSES.formula(inner);
        }
        Leaf leaf = panel.leaves().get(1);
        Expr outer = min(leaf.thickness(), inner).pow(3);
        if (w.choice(Annex.COLUMN) == Annex.UK) {
            return THICKNESSES.formula(outer.plus(inner.pow(3)).cubeRoot());
        }
        Expr stiffness = min(new Compressive(leaf).strength().over(new Compressive(panel.inner()).strength()), of(2));
        return THICKNESSES
                .toConfirm()
                .formula(stiffness.times(outer).plus(inner.pow(3)).cubeRoot())
                .because("the leaves' moduli are as their strengths");
    }
}
