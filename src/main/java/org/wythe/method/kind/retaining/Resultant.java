package org.wythe.method.kind.retaining;

import static org.wythe.calc.Expr.of;
import static org.wythe.method.kind.retaining.Actions.factored;
import static org.wythe.method.kind.retaining.Actions.less;
import static org.wythe.method.kind.retaining.Actions.total;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KNM_PER_M;
import static org.wythe.units.Unit.KN_PER_M;

import java.util.List;
import java.util.Optional;
import org.wythe.calc.Citation;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.method.shared.retaining.EarthCase;
import org.wythe.schedule.Column;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;

/**
 * The design forces on a whole wall in one arrangement of one case, and their moments about the toe.
 *
 * @param w in their scope
 * @param thrust of the soil and the surcharge, parallel to the slope
 */
record Resultant(
        Working w, Pressures pressures, Arrangement arrangement, Step thrust, Step overturning, Step restoring) {
    static final Topic TOPIC = new Topic(Part.ANALYSIS, "Forces on the wall");
    static final NumberColumn THRUST =
            result(TOPIC, "P_thrust", "P_d", KN_PER_M, 0, 1e4, "design thrust, parallel to the ground");
    static final NumberColumn OVERTURNING =
            result(TOPIC, "M_overturning", "M_o", KNM_PER_M, -1e5, 1e5, "overturning moment about the toe");
    static final NumberColumn RESTORING =
            result(TOPIC, "M_restoring", "M_r", KNM_PER_M, 0, 1e5, "restoring moment about the toe");
    static final NumberColumn VERTICAL = result(TOPIC, "N_soil", "N", KN_PER_M, 0, 1e4, "design load on the soil");

    static List<Column> columns() {
        return Column.all(
                Stability.copies(
                        Rules.scopes(any -> true), List.of(THRUST), Arrangement.LIGHT, Arrangement.LIGHT_FROM_FRONT),
                Stability.copies(
                        Rules.scopes(any -> true),
                        List.of(OVERTURNING),
                        Arrangement.LIGHT,
                        Arrangement.LIGHT_FROM_FRONT,
                        Arrangement.HEAVY_FROM_FRONT),
                Stability.copies(Rules.scopes(any -> true), List.of(RESTORING, VERTICAL), Arrangement.values()));
    }

    static Resultant work(Working row, Pressures pressures, Arrangement arrangement) {
        EarthCase combination = pressures.combination();
        Working w = row.in(combination.scope()).in(arrangement.scope());
        Actions actions = pressures.actions();
        Soil soil = actions.soil();
        Step width = actions.wall().width();
        boolean helps = arrangement == Arrangement.LIGHT_FROM_FRONT;
        Citation clause = combination.citation();
        Step thrust = w.step(
                THRUST,
                () -> helps
                        ? clause.formula(factored(combination.weight(), soil.thrust()))
                                .because("the soil helps")
                        : clause.formula(pressures.thrust()));
        Step overturning = w.step(OVERTURNING, () -> {
            Expr earth = total(
                    helps ? soil.horizontal(thrust).times(soil.plane().over(3)) : pressures.moment(),
                    pressures
                            .uplift()
                            .map(uplift -> uplift.times(of(2).times(width).over(3))));
            Optional<Expr> wind = pressures
                    .wind()
                    .map(force -> force.times(actions.parapet().orElseThrow().arm()));
            return clause.formula(arrangement.isFromFront() ? less(earth, wind) : total(earth, wind));
        });
        Step restoring = w.step(
                RESTORING,
                () -> clause.formula(total(
                        factored(
                                weightFactor(combination, arrangement),
                                actions.weights().moment()),
                        soil.vertical(thrust).map(down -> down.times(width)),
                        onHeel(pressures, arrangement)
                                .map(load -> load.times(
                                        width.minus(actions.wall().heel().over(2)))))));
        return new Resultant(w, pressures, arrangement, thrust, overturning, restoring);
    }

    /** As "DA1-1, with the heavy weights". */
    String name() {
        return pressures.combination().name() + arrangement.scope().phrase();
    }

    Step vertical() {
        return w.step(VERTICAL, () -> pressures.combination().citation().formula(less(downward(), pressures.uplift())));
    }

    Expr downward() {
        Actions actions = pressures.actions();
        return total(ofWeight(actions.weights().total()), actions.soil().vertical(thrust), onHeel());
    }

    Expr ofWeight(Expr weight) {
        return factored(weightFactor(pressures.combination(), arrangement), weight);
    }

    /** The design surcharge that stands on the heel. */
    Optional<Expr> onHeel() {
        return onHeel(pressures, arrangement);
    }

    private static Optional<Expr> onHeel(Pressures pressures, Arrangement arrangement) {
        Step heel = pressures.actions().wall().heel();
        return arrangement.isHeavy() && heel.value() > 0
                ? Optional.of(factored(
                                pressures.combination().surcharge(),
                                pressures.actions().soil().surcharge())
                        .times(heel))
                : Optional.empty();
    }

    private static double weightFactor(EarthCase combination, Arrangement arrangement) {
        return arrangement.isHeavy() ? combination.earth() : combination.weight();
    }
}
