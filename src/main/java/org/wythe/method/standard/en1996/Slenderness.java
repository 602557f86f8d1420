package org.wythe.method.standard.en1996;

import static org.wythe.calc.Expr.max;
import static org.wythe.calc.Expr.min;
import static org.wythe.method.shared.WallInputs.ECCENTRICITY;
import static org.wythe.method.shared.WallInputs.THICKNESS;
import static org.wythe.schedule.Home.SCHEDULE;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.M;
import static org.wythe.units.Unit.MM;
import static org.wythe.units.Unit.RATIO;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wythe.calc.Citation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.method.shared.Edge;
import org.wythe.method.shared.EngagedPiers;
import org.wythe.method.shared.Leaf;
import org.wythe.method.shared.Panel;
import org.wythe.method.shared.WallInputs;
import org.wythe.schedule.Choice;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.Column;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.OutsideMethod;
import org.wythe.schedule.Working;

/** The effective height and thickness of a wall or a pier. */
public record Slenderness(Working w, Supplier<Derivation> effectiveHeight, Supplier<Derivation> effectiveThickness) {
    static final Topic TOPIC = new Topic(Part.ANALYSIS, "Slenderness");
    public static final Citation HEIGHTS = En1996.STANDARD.clause("5.5.1.2");
    public static final Citation THICKNESSES = En1996.STANDARD.clause("5.5.1.3");
    private static final Citation LIMIT = En1996.STANDARD.clause("5.5.1.4");
    private static final int MOST_SLENDER = 27;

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

    static final NumberColumn RHO_T =
            result(TOPIC, "rho_t", "ρ_t", RATIO, 1, 2, "factor on the thickness for engaged piers");

    enum Floors implements Choice {
        TIMBER,
        CONCRETE
    }

    /** Of a panel's loaded leaf. Piers and posts do not stiffen its edges. */
    public static Slenderness of(Working w, Panel panel) {
        return new Slenderness(w, () -> heightOf(w, panel), () -> thicknessOf(w, panel));
    }

    /** Of a section that is held at its base and perhaps its top, and nowhere else. */
    public static Slenderness of(Working w, Step height, boolean topHeld, Expr thickness) {
        return new Slenderness(
                w,
                () -> topHeld
                        ? HEIGHTS.formula(height).because("a held top")
                        : HEIGHTS.toConfirm().formula(Expr.of(2).times(height)).because("a free top: usual practice"),
                () -> THICKNESSES.formula(thickness));
    }

    /** Of a wall between floors, with no held side. */
    public static Slenderness betweenFloors(Working w, Step height) {
        return new Slenderness(
                w,
                () -> HEIGHTS.formula(w.step(RHO_2, () -> ofFloors(w)).times(height)),
                () -> THICKNESSES.formula(w.input(THICKNESS)));
    }

    /** Without that for engaged piers. */
    public static List<Column> columns() {
        return List.of(FLOORS, RHO_2, H_EF, T_EF, RATIO_OF, E_INIT);
    }

    /** The steps that differ from one axis to the other. */
    public static List<NumberColumn> repeated() {
        return List.of(H_EF, T_EF, RATIO_OF, E_INIT);
    }

    public static Step stiffening(Working w) {
        return w.step(RHO_T, () -> EngagedPiers.stiffening(w, En1996.STANDARD.table("5.1")));
    }

    public Step height() {
        return w.step(H_EF, effectiveHeight);
    }

    public Step thickness() {
        return w.step(T_EF, effectiveThickness);
    }

    public Step ratio() {
        return w.step(RATIO_OF, () -> LIMIT.formula(height().over(thickness())));
    }

    public Step initialEccentricity() {
        return w.step(E_INIT, () -> En1996.STANDARD.clause("5.5.1.1").formula(height().over(450)));
    }

    /** Stops for a section that is too slender to carry vertical load. */
    public void requireStocky() {
        if (ratio().exceeds(MOST_SLENDER)) {
            throw new OutsideMethod("The slenderness is " + ratio().quantity() + ", above the limit of " + MOST_SLENDER
                    + " for vertical load in " + LIMIT + ". Thicken or lower the wall.");
        }
    }

    /** The same, but a wall that carries less than itself is not mainly under vertical load. */
    public void requireStockyUnder(Expr lineLoad, Step height) {
        if (!w.has(WallInputs.UNIT_WEIGHT)
                || !w.input(WallInputs.UNIT_WEIGHT)
                        .times(w.input(THICKNESS))
                        .times(height)
                        .exceeds(lineLoad)) {
            requireStocky();
        }
    }

    /** Only a side that the engineer entered as held is taken for a stiffening wall. */
    private static Derivation heightOf(Working w, Panel panel) {
        Step rho = w.step(RHO_2, () -> restraint(w, panel));
        Step h = panel.height();
        Step l = panel.length();
        int sides = (int) Stream.of(Edge.LEFT, Edge.RIGHT)
                .filter(side -> w.has(side) && w.choice(side).isHeld())
                .count();
        if (sides == 0
                || panel.edges().heldLevel() < 2
                || !panel.openings().isEmpty()
                || !Expr.of(15 * sides).times(w.input(THICKNESS)).exceeds(l)) {
            return HEIGHTS.formula(rho.times(h))
                    .because(panel.edges().heldSides() == 0 ? "" : "the sides do not stiffen it");
        }
        w.assume("A held side is a stiffening wall, at least a fifth of the height long and 0.3 of the effective"
                + " thickness thick.");
        Expr reach = sides == 2 ? l : Expr.of(3).times(l);
        Expr factor = !h.exceeds(Expr.of(sides == 2 ? 1.15 : 3.5).times(l))
                ? rho.over(Expr.of(1).plus(rho.times(h).over(reach).squared()))
                : sides == 2
                        ? Expr.of(0.5).times(l).over(h)
                        : max(Expr.of(1.5).times(l).over(h), Expr.of(0.3));
        return HEIGHTS.formula(factor.times(h)).because(sides == 2 ? "both sides stiffen it" : "one side stiffens it");
    }

    private static Derivation restraint(Working w, Panel panel) {
        if (panel.edges().heldLevel() < 2) {
            return HEIGHTS.toConfirm().value(2, "not held at both top and bottom: usual practice");
        }
        return ofFloors(w);
    }

    private static Derivation ofFloors(Working w) {
        if (w.choice(FLOORS) == Floors.TIMBER) {
            return HEIGHTS.value(1, "timber floors");
        }
        return w.has(ECCENTRICITY)
                        && w.input(ECCENTRICITY).exceeds(w.input(THICKNESS).over(4))
                ? HEIGHTS.value(1, "the eccentricity is over a quarter of the thickness")
                : HEIGHTS.value(0.75, "concrete floors");
    }

    private static Derivation thicknessOf(Working w, Panel panel) {
        Step leaf = panel.inner().thickness();
        Expr inner = EngagedPiers.areEntered(w) ? stiffening(w).times(leaf) : leaf;
        if (!panel.isCavityWall()) {
            return THICKNESSES.formula(inner);
        }
        Leaf other = panel.leaves().get(1);
        Expr outer = min(other.thickness(), leaf).pow(3);
        if (w.choice(Annex.COLUMN) == Annex.UK) {
            return THICKNESSES.formula(outer.plus(inner.pow(3)).cubeRoot());
        }
        Expr stiffness =
                min(new Compressive(other).modulus().over(new Compressive(panel.inner()).modulus()), Expr.of(2));
        return THICKNESSES
                .toConfirm()
                .formula(stiffness.times(outer).plus(inner.pow(3)).cubeRoot());
    }
}
