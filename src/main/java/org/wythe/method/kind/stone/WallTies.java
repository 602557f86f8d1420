package org.wythe.method.kind.stone;

import static org.wythe.calc.Citation.STATICS;
import static org.wythe.calc.Expr.of;
import static org.wythe.schedule.Home.SCHEDULE;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KGF;
import static org.wythe.units.Unit.KN;
import static org.wythe.units.Unit.RATIO;

import org.wythe.calc.Citation;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;

/** The ladders that tie a wall to its cross walls, and those in its piers. */
record WallTies(Working w) {
    private static final Citation SOURCE = Stone.SOURCE.at("Length forces");
    private static final Citation PIERS = Stone.SOURCE.at("Wall piers");
    private static final Topic TOPIC = new Topic(Part.CAPACITY, "Ties and piers");

    static final NumberColumn CROSS_WALLS = SCHEDULE.number(
                    "Cross walls", "n_c", RATIO, 0, 8, "number of cross walls whose load the ties also carry")
            .whole()
            .orElse(2);
    static final NumberColumn TIES = SCHEDULE.number(
                    "Tie ladders", "n_t", RATIO, 0, 50, "number of ladders that tie the wall to its cross walls")
            .advising("If blank, the number needed is stated.")
            .whole();
    static final NumberColumn IN_PIERS = SCHEDULE.number(
                    "Pier ladders", "n_p", RATIO, 0, 20, "number of upright ladders on each side of a pier")
            .advising("If blank, the rule is stated.")
            .whole();
    static final NumberColumn FORCE =
            result(TOPIC, "V_tie", "V", KN, 0, 1e4, "force on the ties").beside(KGF);
    static final NumberColumn WIRES_NEEDED = Stone.count(TOPIC, "n_tie", "n_tie", "number of tie wires needed");
    static final NumberColumn LADDERS_NEEDED =
            Stone.count(TOPIC, "tie_ladders_needed", "n_t,min", "number of tie ladders needed");
    static final NumberColumn WIRES = Stone.count(TOPIC, "tie_wires", "n_w", "number of tie wires provided");
    static final NumberColumn EACH =
            result(TOPIC, "F_tie", "F_t", KN, 0, 1e4, "force in each tie wire").beside(KGF);
    static final NumberColumn PIER_RULE =
            Stone.count(TOPIC, "pier_ladders_needed", "n_p,min", "least number of ladders on each side of a pier");

    /** Returns the ladders to build: those entered, unless they are too few. */
    Step check() {
        Expr weight = w.input(Strip.SPAN)
                .times(w.input(Strip.TALL))
                .times(w.input(Stone.WIDTH))
                .times(w.input(Stone.WEIGHT));
        Step force = w.step(
                FORCE,
                () -> SOURCE.formula(
                        w.input(Strip.SEISMIC).times(weight.over(4)).times(of(1).plus(w.input(CROSS_WALLS)))));
        Step wires = w.step(
                WIRES_NEEDED,
                () -> SOURCE.formula(force.over(w.input(Stone.WIRE)).roundUp()));
        Step ladders = w.step(LADDERS_NEEDED, () -> SOURCE.formula(wires.over(2).roundUp()));
        w.answer(ladders);
        w.conclude("needs " + ladders.quantity() + " tie " + (ladders.value() == 1 ? "ladder" : "ladders"));
        if (w.has(TIES)) {
            w.check("Ties", wires, w.step(WIRES, () -> SOURCE.formula(of(2).times(w.input(TIES)))), SOURCE);
        } else {
            w.notChecked("The ties: no tie ladders are given, so the number needed is stated.");
        }
        Step built = enough(TIES, ladders);
        new Stone(w).warnOfStress(w.step(EACH, () -> STATICS.formula(force.over(of(2).times(built)))), "in the ties");
        return built;
    }

    Step checkPiers() {
        Step rule = w.step(PIER_RULE, () -> PIERS.value(3, "a rule of thumb"));
        if (w.has(IN_PIERS)) {
            w.check("Piers", rule, w.input(IN_PIERS), PIERS);
        } else {
            w.notChecked("The piers: no ladders are given for them. Each needs at least three ladders on"
                    + " each side, lapped 2 ft.");
        }
        return enough(IN_PIERS, rule);
    }

    private Step enough(NumberColumn entered, Step needed) {
        return w.has(entered) && !needed.exceeds(w.input(entered)) ? w.input(entered) : needed;
    }
}
