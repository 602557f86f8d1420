package org.wythe.method.standard.as1170;

import static org.wythe.calc.Expr.max;
import static org.wythe.calc.Expr.of;
import static org.wythe.method.standard.as1170.As1170.PRESSURE;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.RATIO;

import java.util.Optional;
import org.wythe.calc.Citation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Step;
import org.wythe.method.shared.Gable;
import org.wythe.method.shared.WallInputs;
import org.wythe.schedule.Action;
import org.wythe.schedule.Choice;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.Home;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.OutsideMethod;
import org.wythe.schedule.Working;

/** The shape factor of a free-standing wall on the ground, so that c/h = 1. */
public final class FreeStandingShape {
    static final ChoiceColumn<Ends> ENDS = Home.SCHEDULE
            .choice("Ends", Ends.class, "ends of a free-standing wall")
            .advising("Choose returned for returns longer than the wall's height, and none for a run far from any end.")
            .orElse(Ends.FREE);
    static final NumberColumn ASPECT = result(PRESSURE, "b_c", "b/c", RATIO, 0.01, 5000, "ratio of length to height");
    static final NumberColumn C_PN = result(PRESSURE, "C_pn", "C_p,n", RATIO, 0.3, 4, "net pressure coefficient")
            .adverseUnless(0)
            .describing(Action.WIND);
    static final NumberColumn K_POROSITY = result(PRESSURE, "K_porosity", "K_p", RATIO, 0.2, 1, "net porosity factor");

    static final NumberColumn OBLIQUE =
            result(PRESSURE, "k_oblique", "k_o", RATIO, 1, 2, "factor on the pressure near an end, in oblique wind");

    private static final double LONG_WALL = 5;

    enum Ends implements Choice {
        FREE(2.4, "within 2 heights of a free end, in oblique wind"),
        RETURNED(1.8, "within 2 heights of a returned end, in oblique wind"),
        NONE(1.2, "away from its ends");

        private final double coefficient;
        private final String zone;

        Ends(double coefficient, String zone) {
            this.coefficient = coefficient;
            this.zone = zone;
        }
    }

    private FreeStandingShape() {}

    /** The height at which a wall of this length stops being a long one, and its coefficient drops. */
    public static double jumpHeight(double length) {
        return length / LONG_WALL;
    }

    /** @param whole whether Length is the whole wall's, and not one panel's of a long wall */
    static Derivation factor(Working w, boolean whole) {
        if (WindClass.applies(w)) {
            WindClass.warnOfFence(w);
        }
        Citation clause = w.choice(Region.EDITION).wallAppendix("Cl", "2.1");
        Step coefficient = w.step(C_PN, () -> coefficient(w, whole));
        return clause.formula(coefficient.times(w.step(K_POROSITY, () -> clause.value(1, "a solid wall"))));
    }

    private static Derivation coefficient(Working w, boolean whole) {
        Edition edition = w.choice(Region.EDITION);
        if (ReferenceHeight.isRaised(w)) {
            w.warn("C_pn is that of a wall on the ground. It does not cover a parapet or other raised wall.");
        }
        if (!whole) {
            return ofLongWall(w);
        }
        Step aspect = w.step(
                ASPECT,
                () -> Citation.GEOMETRY.formula(w.input(WallInputs.LENGTH).over(Gable.tallest(w))));
        if (of(0.5).exceeds(aspect)) {
            throw new OutsideMethod("Length/Height is " + aspect.quantity() + ", below the least of 0.5 in "
                    + edition.wallAppendix("Table", "2(A)") + ". Give C_pn from another source.");
        }
        if (aspect.exceeds(LONG_WALL)) {
            return ofLongWall(w);
        }
        return edition.wallAppendix("Table", "2(A)")
                .formula(
                        of(1.3).plus(of(0.5).times(of(0.3).plus(aspect.log10())).times(of(0.8).minus(1))))
                .because("b/c from 0.5 to 5, and c/h = 1 for a wall on the ground");
    }

    /** Oblique wind acts a fifth of the length off-centre, on a wall from 2 to 5 heights long. */
    static Optional<Step> obliqueFactor(Working w) {
        Optional<Step> aspect =
                w.taken(ASPECT).filter(ratio -> !w.has(C_PN) && ratio.exceeds(2) && !ratio.exceeds(LONG_WALL));
        if (aspect.isEmpty() || w.choice(ENDS) == Ends.NONE) {
            return Optional.empty();
        }
        w.ownRule("In oblique wind the pressure varies linearly along a free-standing wall, and its mean over the"
                + " last two heights is checked.");
        Citation table = w.choice(Region.EDITION).wallAppendix("Table", "2(B)");
        Expr factor = of(1).plus(of(1.2).times(of(1).minus(of(2).over(aspect.get()))));
        return Optional.of(w.step(
                OBLIQUE,
                () -> w.choice(ENDS) == Ends.FREE
                        ? table.formula(factor)
                        : table.formula(max(of(0.75).times(factor), of(1))).because("returned ends")));
    }

    private static Derivation ofLongWall(Working w) {
        Ends ends = w.choice(ENDS);
        return w.choice(Region.EDITION)
                .wallAppendix("Table", ends == Ends.NONE ? "2(A)" : "2(C)")
                .value(ends.coefficient, "a wall more than 5 heights long, " + ends.zone);
    }
}
