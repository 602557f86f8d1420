package org.wythe.method.kind.piers;

import static org.wythe.calc.Citation.STATICS;
import static org.wythe.calc.Expr.of;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KNM_PER_M;
import static org.wythe.units.Unit.KN_PER_M;

import java.util.List;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.method.shared.BaseJoint;
import org.wythe.method.shared.LoadCombinations;
import org.wythe.schedule.Column;
import org.wythe.schedule.LoadCase;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Scope;

/** What wind on one face does to each metre of that face's breadth, with the vertical load that goes with it. */
record WindForces(Pier pier, Pier.Axis axis, Step pressure) {
    private static final Topic TOPIC = new Topic(Part.ANALYSIS, "Wind on a face, for each metre of its breadth");

    static final NumberColumn MOMENT = result(TOPIC, "M_Ed", "M_Ed", KNM_PER_M, 0, 1e4, "design moment from wind");
    static final NumberColumn SHEAR = result(TOPIC, "V_Ed", "V_Ed", KN_PER_M, 0, 1e4, "design shear at the base");
    static final NumberColumn LOAD =
            result(TOPIC, "N_section", "N", KN_PER_M, 0, 1e6, "design load where that moment is greatest");
    static final NumberColumn BOTH = result(
            TOPIC, "M_eccentric", "M_e", KNM_PER_M, 0, 1e5, "moment of the wind and the eccentric load together");

    /** With the copies of some more steps for each of a code's combinations. */
    static List<Column> columns(LoadCombinations code, List<? extends Column> inEachCase) {
        return Column.all(
                List.of(MOMENT, SHEAR),
                Scope.each(
                        code.lateral().stream()
                                .map(LoadCase::scope)
                                .filter(scope -> !scope.suffix().isEmpty())
                                .toList(),
                        Pier.onEachAxis(Column.all(List.of(LOAD, BOTH), inEachCase))));
    }

    Step moment() {
        return pier.w()
                .step(
                        MOMENT,
                        () -> STATICS.formula(
                                        pressure.times(pier.height().squared()).over(pier.isHeld() ? 8 : 2))
                                .because(pier.isHeld() ? "a simple span" : "a cantilever"));
    }

    Step shear() {
        Expr load = pressure.times(pier.height());
        return pier.w().step(SHEAR, () -> STATICS.formula(pier.isHeld() ? load.over(2) : load));
    }

    Step load(LoadCase combination) {
        return axis.w()
                .in(combination.scope())
                .step(
                        LOAD,
                        () -> combination
                                .citation()
                                .formula(combined(
                                                combination,
                                                pier.permanentAt(
                                                        pier.isHeld()
                                                                ? pier.height().over(2)
                                                                : pier.height()))
                                        .over(axis.breadth())));
    }

    /** The least stress at the base. */
    Expr baseStress(LoadCase combination) {
        return combination.dead(pier.permanentAt(pier.height())).over(pier.area());
    }

    /** The load's moment acts in full under a free top, and by half under a held one. */
    Step withEccentricLoad(LoadCase combination) {
        Expr wind = combination.lateral(moment());
        return axis.w()
                .in(combination.scope())
                .step(
                        BOTH,
                        () -> STATICS.formula(axis.atCorner()
                                .map(e -> combined(combination, pier.w().input(Pier.DEAD))
                                        .times(e)
                                        .over(pier.isHeld() ? of(2).times(axis.breadth()) : axis.breadth()))
                                .map(wind::plus)
                                .orElse(wind)));
    }

    boolean isBonded() {
        return !BaseJoint.isMembrane(pier.w()) || pier.isHeld();
    }

    private Expr combined(LoadCase combination, Expr dead) {
        Expr load = combination.imposed() > 0
                ? combination.vertical(dead, pier.w().input(Pier.LIVE))
                : combination.dead(dead);
        return pier.surplus(combination).map(load::plus).orElse(load);
    }
}
