package org.wythe.method.kind.shapes;

import static org.wythe.calc.Expr.of;
import static org.wythe.method.shared.WallInputs.THICKNESS;
import static org.wythe.schedule.Home.MASONRY;
import static org.wythe.units.Unit.MM;

import org.wythe.calc.Expr;
import org.wythe.calc.Step;
import org.wythe.method.standard.as3700.Units;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;

/** The units' sizes in the wall. With no Unit length, a brick and its joint are two leaves long, as in the source. */
record Bricks(Working w) {
    static final NumberColumn LENGTH_OF_UNIT = MASONRY.number("Unit length", "l_u", MM, 40, 4000, "length of a unit")
            .advising("In Shapes, twice the Thickness if blank, and that includes the joint.");

    Step length() {
        return w.input(LENGTH_OF_UNIT, of(2).times(w.input(THICKNESS)));
    }

    /** From one brick to the next along a course. */
    Expr pitch() {
        return withJoint(length());
    }

    /** From one leaf to the next across the wall. */
    Expr leafPitch() {
        return withJoint(w.input(THICKNESS));
    }

    private Expr withJoint(Step size) {
        return w.has(LENGTH_OF_UNIT) ? size.plus(w.input(Units.JOINT)) : size;
    }
}
