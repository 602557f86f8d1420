package org.wythe.method.kind.shapes;

import static org.wythe.calc.Expr.of;
import static org.wythe.method.shared.WallInputs.HEIGHT;
import static org.wythe.method.shared.WallInputs.LENGTH;
import static org.wythe.units.Unit.DEG;
import static org.wythe.units.Unit.M;

import java.util.Optional;
import org.wythe.schedule.OutsideMethod;
import org.wythe.schedule.Working;
import org.wythe.units.Quantity;

/** The source's cautions, and the limits of treating a plan as one section. */
record Cautions(Working w, Ratios ratios) {
    private static final int MOST_SLENDER = 14;

    /** The shallowest wave that the source tabulates, as depth over wavelength. */
    private static final double FLATTEST = 0.08;

    /** The limit that a search must keep to and this plan breaks, if any. */
    Optional<String> limitPassed() {
        return isKnobbly()
                ? Optional.of("the brick angle is over 9°")
                : isSlender() ? Optional.of("Height over Depth is " + MOST_SLENDER + " or more") : Optional.empty();
    }

    void warn() {
        Plan plan = ratios.plan();
        if (plan.shape() != Shape.PLAIN) {
            w.assume("The plan is fully bonded, and its courses do"
                    + " not slide. Its ends are returned or buttressed.");
            if (w.has(LENGTH) && of(plan.repeat(), M).exceeds(w.input(LENGTH))) {
                throw new OutsideMethod("The wall is shorter than one repeat of its plan, "
                        + Quantity.of(plan.repeat(), M) + ", so it does not have the full section.");
            }
        }
        if (ratios.leaves().exceeds(5)) {
            w.warn("The wall is over five leaves deep. Its courses may slide on one another"
                    + " (racking) before the section's strength is reached.");
        }
        if (isKnobbly()) {
            w.warn("The angle between bricks is over 9°: joints will gape and bricks"
                    + " overhang. A larger radius or shorter units would cure that.");
        }
        if (isSlender()) {
            w.warn("Height over Depth is " + MOST_SLENDER + " or more, which is too slender for a long boundary wall.");
        }
        if (plan.shape() == Shape.BUTTRESSED && ratios.strength().exceeds(3)) {
            w.warn("The buttresses are counted as more than three times the plain wall's strength."
                    + " The source doubts that even deep ones give that much.");
        }
        if (plan instanceof Wavy wavy) {
            w.warn("The source's one test of a wavy wall found about 10 times the straight wall's stiffness,"
                    + " where theory gave 57. Reinforce a course near the top.");
            if (of(FLATTEST).exceeds(wavy.depth().over(wavy.wavelength()))) {
                w.warn("The wave is flatter than any in the source, so its arcs may"
                        + " not act together. Deepen or shorten it.");
            }
        }
    }

    private boolean isKnobbly() {
        return w.taken(Wavy.BRICK_ANGLE)
                .filter(angle -> angle.exceeds(of(9, DEG)))
                .isPresent();
    }

    private boolean isSlender() {
        return w.has(HEIGHT)
                && !of(MOST_SLENDER).exceeds(w.input(HEIGHT).over(ratios.plan().depth()));
    }
}
