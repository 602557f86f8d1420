package org.wythe.method.kind.shear;

import org.wythe.calc.Step;
import org.wythe.method.shared.BaseJoint;
import org.wythe.method.shared.Edge;
import org.wythe.method.shared.LoadCombinations;
import org.wythe.method.shared.WallInputs;
import org.wythe.schedule.LoadCase;
import org.wythe.schedule.Scope;
import org.wythe.schedule.Working;

/** A shear wall's checks, at its base and its top. */
record Checks(Working w, ShearWall wall) {

    void make() {
        Joint base = wall.base();
        Joint top = wall.top();
        boolean onMembrane = BaseJoint.isMembrane(w);
        base.checkSliding(onMembrane);
        checkSlidingAtTop(top);
        if (w.has(ShearWall.PERMANENT)
                && w.input(WallInputs.DEAD_LOAD).times(wall.length()).exceeds(wall.permanent(base))) {
            throw w.fault(
                    ShearWall.PERMANENT, "G_whole is less than the Dead load over the Length, which it must include.");
        }
        base.checkOverturning();
        top.checkOverturning();
        Step resistance = checkCompression();
        for (LoadCase combination : wall.rules().combinations().lateral()) {
            base.checkToe(combination, resistance);
            if (top.moment().isPresent()) {
                top.checkToe(combination, resistance);
            }
        }
        if (w.taken(Joint.MEAN).isPresent()) {
            if (!onMembrane) {
                BaseJoint.assumeBonded(
                        w, wall.shear().exceeds(base.sliding(true).expr()), "only friction would resist sliding");
            }
            w.ifNothingFails(() -> wall.rules().vouchForSliding(wall.shear().over(base.compressedArea())));
        }
    }

    private void checkSlidingAtTop(Joint top) {
        top.checkSliding(w.choice(ShearWall.TOP_JOINT) == BaseJoint.MEMBRANE);
        if (!w.has(ShearWall.TOP_JOINT)
                && top.w().taken(Joint.MEAN).isPresent()
                && wall.shear().exceeds(top.sliding(true).expr())) {
            w.caveat(
                    ShearWall.TOP_JOINT,
                    "only with a bonded top, which is assumed",
                    "The top joint is not described, so it is taken as bonded. Friction alone would not pass"
                            + " the force into the wall.");
        }
    }

    private Step checkCompression() {
        LoadCombinations code = wall.rules().combinations();
        Step load = wall.greatest();
        Step resistance = wall.rules().axialResistance(w.choice(Edge.TOP).isHeld(), load);
        w.in(Scope.ofCase(code.verticalNames()))
                .check("Compression", load, resistance, wall.rules().onCompression());
        return resistance;
    }
}
