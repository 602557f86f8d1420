package org.wythe.method.kind.flood;

import static org.wythe.calc.Citation.STATICS;
import static org.wythe.calc.Expr.of;
import static org.wythe.method.shared.WallInputs.LENGTH;
import static org.wythe.schedule.Home.SCHEDULE;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KG_PER_M3;
import static org.wythe.units.Unit.KN_PER_M3;
import static org.wythe.units.Unit.M;
import static org.wythe.units.Unit.M_PER_S;
import static org.wythe.units.Unit.M_PER_S2;
import static org.wythe.units.Unit.RATIO;

import org.wythe.calc.Citation;
import org.wythe.calc.Curve;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Source;
import org.wythe.calc.Step;
import org.wythe.calc.Table;
import org.wythe.calc.Topic;
import org.wythe.method.shared.yieldline.Pressure;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;
import org.wythe.units.Numbers;
import org.wythe.units.Unit;

/** The flood, and its pressure at any depth. */
record Water(Working w) {
    static final Topic TOPIC = new Topic(Part.ACTIONS, "Water");
    static final Source FEMA = new Source("FEMA P-55", "Coastal Construction Manual (2011)");

    static final NumberColumn DEPTH = SCHEDULE.number("Flood depth", "D", M, 0.01, 30, "design depth of water")
            .advising("Above the wall's base. If blank, only the safe depth is found.")
            .adverseUnless(0);
    static final NumberColumn VELOCITY = SCHEDULE.number(
                    "Velocity", "v", M_PER_S, 0, 10, "speed of the water against the wall")
            .advising("If blank, the water is still.");
    static final NumberColumn DENSITY = SCHEDULE.number(
                    "Water density", "ρ_w", KG_PER_M3, 950, 1500, "density of the water")
            .advising("About 1025 for sea water, and 1100 with sediment.")
            .orElse(1000);
    static final NumberColumn GAMMA_F = SCHEDULE.number(
                    "gamma_f", "γ_f", RATIO, 1, 3, "partial factor on the water's load")
            .orElse(1.5)
            .adverseUnless(1);
    static final NumberColumn WEIGHT = result(TOPIC, "gamma_w", "γ_w", KN_PER_M3, 9, 15, "unit weight of the water");
    static final NumberColumn C_D = result(TOPIC, "C_d", "C_d", RATIO, 0.5, 3, "drag coefficient")
            .advising("A given one serves every depth. Otherwise it follows Length over each depth.");

    private static final Curve DRAG = Table.load(Water.class, "drag.csv").curve("C_d");
    private static final Citation DRAG_TABLE = new Source(
                    "ASCE 7-16", "Minimum Design Loads and Associated Criteria for Buildings and Other Structures")
            .table("6.10-1");

    Step weight() {
        return w.step(WEIGHT, () -> STATICS.formula(w.input(DENSITY).times(of(Unit.GRAVITY, M_PER_S2))));
    }

    boolean flows() {
        return w.has(VELOCITY) && w.input(VELOCITY).value() > 0;
    }

    Derivation coefficient(double depth) {
        double ratio = w.input(LENGTH).value() / depth;
        return DRAG_TABLE.value(
                tabulated(ratio).value(),
                "Length over depth is " + Numbers.brief(ratio)
                        + tabulated(ratio).evidence());
    }

    /** The uniform pressure of the flow over the wetted height. */
    Expr drag(Expr coefficient) {
        return of(0.5).times(coefficient)
                .times(w.input(DENSITY))
                .times(w.input(VELOCITY).squared());
    }

    /** Unfactored. */
    Pressure at(double depth) {
        double drag = flows()
                ? drag(w.has(C_D)
                                ? w.input(C_D)
                                : of(tabulated(w.input(LENGTH).value() / depth).value()))
                        .value()
                : 0;
        return new Pressure(depth, drag, weight().value());
    }

    private static Curve.Reading tabulated(double ratio) {
        return DRAG.at(Math.max(DRAG.least(), Math.min(DRAG.greatest(), ratio)));
    }
}
