package org.wythe.method.kind.ferrocement;

import static org.wythe.calc.Expr.of;
import static org.wythe.method.shared.WallInputs.ECCENTRICITY;
import static org.wythe.method.shared.WallInputs.LENGTH;
import static org.wythe.method.shared.WallInputs.THICKNESS;
import static org.wythe.schedule.Home.SCHEDULE;
import static org.wythe.units.Unit.KPA;
import static org.wythe.units.Unit.MM;
import static org.wythe.units.Unit.RATIO;

import java.util.stream.Stream;
import org.wythe.calc.Step;
import org.wythe.method.shared.BaseJoint;
import org.wythe.method.shared.Edge;
import org.wythe.method.shared.Support;
import org.wythe.schedule.Action;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.OutsideMethod;
import org.wythe.schedule.Working;

/** What the method covers, and how far its three tests reach. */
record Coverage(Working w) {
    static final NumberColumn WIND = SCHEDULE.number(
                    "Wind pressure", "p", KPA, 0, 50, "lateral pressure, which this method does not cover")
            .alsoCalled("Lateral load", "Wind load")
            .hidden();
    static final NumberColumn SEISMIC = SCHEDULE.number(
                    "Seismic coefficient",
                    "c_s",
                    RATIO,
                    0,
                    3,
                    "horizontal acceleration, which this method does not cover")
            .hidden()
            .adverseUnless(0)
            .describing(Action.EARTHQUAKE);

    static final ChoiceColumn<Support> SUPPORT = Support.COLUMN.hidden();

    void check() {
        if (Stream.of(WIND, SEISMIC)
                .anyMatch(column -> w.has(column) && w.input(column).value() > 0)) {
            throw new OutsideMethod("A lateral load is not covered: the method is for a central vertical load alone."
                    + " Clear any Wind pressure or Seismic coefficient.");
        }
        Step t = w.input(THICKNESS);
        if (t.exceeds(w.input(LENGTH))) {
            throw new OutsideMethod(
                    "The Length is less than the Thickness, so the wall would buckle along its length. Swap the two.");
        }
        if (w.has(Support.COLUMN) && w.choice(Support.COLUMN) == Support.FREE_STANDING) {
            throw new OutsideMethod("A free top is not covered: the wall must be held at top and bottom.");
        }
        Stream.of(Edge.LEFT, Edge.RIGHT, BaseJoint.COLUMN)
                .forEach(column -> w.notNeeded(column, "A central vertical load does not count on it."));
        if (w.has(ECCENTRICITY) && w.relyOn(w.input(ECCENTRICITY)).exceeds(of(0.05).times(t))) {
            throw new OutsideMethod(
                    "The Eccentricity of " + w.input(ECCENTRICITY).quantity()
                            + " is above the limit of 0.05 t. The method is for a central load.");
        }
        Step slenderness = new Core(w).slenderness();
        int limit = of(90, MM).exceeds(t) ? 20 : 27;
        if (slenderness.exceeds(limit)) {
            throw new OutsideMethod("The core's slenderness H/t is " + slenderness.quantity() + ", above the limit of "
                    + limit + (limit == 20 ? " for a core under 90 mm." : "."));
        }
        w.assume("The wall is held at top and bottom, and the load is central and bears on the core"
                + " and both casings. The casings are tied through the core.");
        w.notChecked("Lateral load, the wall's own weight, concentrated loads, creep,"
                + " cracking, corrosion of the mesh and fire.");
        warnOutside(slenderness, 13, 17, "The slenderness H/t", "about 15");
        warnOutside(w.input(Casing.EACH_FACE), 15, 25, "The casing", "20 mm a face");
        warnOutside(w.input(Casing.CUBE), 30, 62, "The cube strength", "30 to 62 MPa");
        if (w.has(Casing.SURFACE)) {
            warnOutside(w.input(Casing.SURFACE), 0.0165, 0.033, "The specific surface S_L", "0.0165 to 0.033 1/mm");
        }
        if (w.has(Casing.LAYERS)) {
            warnOutside(w.input(Casing.LAYERS), 2, 4, "The number of mesh layers", "2 to 4");
        }
    }

    private void warnOutside(Step step, double least, double greatest, String what, String tested) {
        double number = step.quantity().number();
        if (number < least - 1e-9 || number > greatest + 1e-9) {
            w.warn(what + " is " + step.quantity() + ", outside the tested range of " + tested + ".");
        }
    }
}
