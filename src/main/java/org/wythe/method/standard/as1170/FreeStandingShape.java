package org.wythe.method.standard.as1170;

import static org.wythe.calc.Expr.of;
import static org.wythe.method.standard.as1170.As1170.PRESSURE;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.RATIO;

import org.wythe.calc.Citation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Step;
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
            .choice("Ends", Ends.class, "ends of a free-standing wall more than 5 heights long")
            .advising("Choose returned for returns longer than the wall's height, and none for a run far from any end.")
            .orElse(Ends.FREE);
    static final NumberColumn ASPECT = result(PRESSURE, "b_c", "b/c", RATIO, 0.01, 5000, "ratio of length to height");
    static final NumberColumn C_PN = result(PRESSURE, "C_pn", "C_p,n", RATIO, 0.3, 4, "net pressure coefficient")
            .adverseUnless(0)
            .describing(Action.WIND);
    static final NumberColumn K_POROSITY = result(PRESSURE, "K_porosity", "K_p", RATIO, 0.2, 1, "net porosity factor");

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

    static Derivation factor(Working w) {
        Citation clause = w.choice(Region.EDITION).wallAppendix("Cl", "2.1");
        Step coefficient = w.step(C_PN, () -> coefficient(w));
        return clause.formula(coefficient.times(w.step(K_POROSITY, () -> clause.value(1, "a solid wall"))));
    }

    private static Derivation coefficient(Working w) {
        Edition edition = w.choice(Region.EDITION);
        if (w.has(ReferenceHeight.BUILDING_HEIGHT)) {
            w.warn("C_pn is that of a wall on the ground. Give C_pn for a parapet or other raised wall.");
        }
        Step aspect = w.step(
                ASPECT,
                () -> Citation.GEOMETRY.formula(w.input(WallInputs.LENGTH).over(w.input(WallInputs.HEIGHT))));
        if (of(0.5).exceeds(aspect)) {
            throw new OutsideMethod("Length/Height is " + aspect.quantity() + ", below the least of 0.5 in "
                    + edition.wallAppendix("Table", "2(A)") + ". Give C_pn from another source.");
        }
        if (aspect.exceeds(LONG_WALL)) {
            Ends ends = w.choice(ENDS);
            return edition.wallAppendix("Table", ends == Ends.NONE ? "2(A)" : "2(C)")
                    .value(ends.coefficient, "a wall more than 5 heights long, " + ends.zone);
        }
        w.notChecked("Twisting in oblique wind, whose resultant acts a fifth of the length off-centre on a"
                + " free-standing wall up to 5 heights long.");
        return edition.wallAppendix("Table", "2(A)")
                .formula(
                        of(1.3).plus(of(0.5).times(of(0.3).plus(aspect.log10())).times(of(0.8).minus(1))))
                .because("b/c from 0.5 to 5, and c/h = 1 for a wall on the ground");
    }
}
