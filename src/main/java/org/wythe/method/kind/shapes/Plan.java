package org.wythe.method.kind.shapes;

import java.util.List;
import java.util.Optional;
import org.wythe.calc.Derivation;
import org.wythe.calc.Draughting;
import org.wythe.calc.Drawing.Point;
import org.wythe.calc.Expr;
import org.wythe.calc.Step;
import org.wythe.schedule.Working;

/** A wall's cross-section in plan. */
sealed interface Plan permits Plain, Buttressed, Crenelated, Wavy {
    /**
     * Where a buttress or return joins the leaf.
     *
     * @param span the leaf's clear span
     * @param firstMoment of the leaf that one of them holds, about the neutral axis
     */
    record Junction(Step width, Expr span, Expr firstMoment) {}

    Shape shape();

    Step leaf();

    Step depth();

    /** The masonry used, against one leaf, for a depth of m leaves. */
    Derivation usage(Working w, Step m);

    Derivation stiffness(Working w, Step m, Step u);

    default Derivation strength(Working w, Step m, Step stiffness) {
        return Strength.SOURCE.formula(stiffness.over(m));
    }

    /** The length after which the plan repeats, in metres. */
    double repeat();

    /** Whole repeats as a polygon, in metres, with the front face along y = 0. */
    List<Point> outline(int repeats);

    default Optional<Junction> junction(Working w) {
        return Optional.empty();
    }

    /** How far the centre of weight lies from the middle of the depth. */
    default Optional<Expr> offset(Working w) {
        return Optional.empty();
    }

    /** Adds to its drawing the dimensions other than the depth and the leaf. */
    default void dimension(Draughting paper, double scale) {}

    /** Adds what a bricklayer needs beyond the drawing. */
    default void setOut(Working w) {}
}
