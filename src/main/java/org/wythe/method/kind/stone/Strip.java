package org.wythe.method.kind.stone;

import static org.wythe.calc.Citation.STATICS;
import static org.wythe.calc.Expr.of;
import static org.wythe.method.shared.WallInputs.HEIGHT;
import static org.wythe.method.shared.WallInputs.LENGTH;
import static org.wythe.schedule.Home.SCHEDULE;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.FT;
import static org.wythe.units.Unit.KGF;
import static org.wythe.units.Unit.KGF_M;
import static org.wythe.units.Unit.KN;
import static org.wythe.units.Unit.KNM;
import static org.wythe.units.Unit.M;
import static org.wythe.units.Unit.MM;
import static org.wythe.units.Unit.RATIO;

import org.wythe.calc.Citation;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.schedule.Action;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;

/** The strip of wall that one ladder holds, spanning between cross walls in an earthquake. */
record Strip(Working w) {
    private static final Citation SOURCE = Stone.SOURCE.at("Wall bending");
    private static final Topic LOAD = new Topic(Part.ACTIONS, "The strip between ladders");
    private static final Topic TOPIC = new Topic(Part.CAPACITY, "Bending");

    static final NumberColumn SPAN =
            LENGTH.advising("In Stone walls, between cross walls.").beside(FT);
    static final NumberColumn TALL = HEIGHT.beside(FT);
    static final NumberColumn SEISMIC = SCHEDULE.number(
                    "Seismic coefficient", "c", RATIO, 0.01, 2, "horizontal acceleration, as a share of gravity")
            .orElse(0.15)
            .adverseUnless(0)
            .describing(Action.EARTHQUAKE);
    static final NumberColumn SPACING = SCHEDULE.number(
                    "Ladder spacing", "s", M, 0.05, 3, "height from one ladder to the next")
            .orElse(0.6)
            .beside(FT);
    static final NumberColumn WEIGHT =
            result(LOAD, "W_strip", "W", KN, 0, 1e4, "weight of the strip").beside(KGF);
    static final NumberColumn MOMENT =
            result(LOAD, "M_strip", "M", KNM, 0, 1e4, "moment in the strip").beside(KGF_M);
    static final NumberColumn RESISTANCE = result(TOPIC, "M_R", "M_R", KNM, 0, 1e3, "moment that one ladder resists")
            .beside(KGF_M);
    static final NumberColumn FORCE = result(TOPIC, "F_strip", "F", KN, 0, 1e4, "force in the wire in tension")
            .beside(KGF);
    static final NumberColumn WIDEST =
            Stone.length(new Topic(Part.RESULTS, "Spacing"), "s_max", "s_max", "greatest spacing of the ladders");

    void check() {
        Step t = w.input(Stone.WIDTH);
        Step spacing = w.input(SPACING);
        Step arm = w.input(Stone.ARM, t.minus(of(100, MM)));
        if (arm.value() <= 0 || !t.exceeds(arm)) {
            throw w.fault(
                    Stone.ARM,
                    "The Lever arm is " + arm.quantity()
                            + ", but both wires must lie inside the wall. Check it and the Thickness.");
        }
        Step weight = w.step(
                WEIGHT,
                () -> SOURCE.formula(w.input(SPAN).times(t).times(spacing).times(w.input(Stone.WEIGHT))));
        Step moment = w.step(
                MOMENT,
                () -> SOURCE.formula(
                        w.input(SEISMIC).times(weight).times(w.input(SPAN)).over(8)));
        Step resistance =
                w.step(RESISTANCE, () -> SOURCE.formula(w.input(Stone.WIRE).times(arm)));
        w.check("Bending of the strip", moment, resistance, SOURCE);
        new Stone(w).warnOfStress(w.step(FORCE, () -> STATICS.formula(moment.over(arm))), "in the strip");
        w.step(WIDEST, () -> SOURCE.formula(spacing.times(resistance).over(moment)));
        if (spacing.exceeds(of(2, FT))) {
            w.warn("The ladders are further apart than the source's 2 ft. The stones between them may not be held.");
        }
    }
}
