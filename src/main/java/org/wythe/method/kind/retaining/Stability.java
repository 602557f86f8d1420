package org.wythe.method.kind.retaining;

import static org.wythe.calc.Expr.max;
import static org.wythe.calc.Expr.of;
import static org.wythe.method.kind.retaining.Actions.total;
import static org.wythe.schedule.Home.SCHEDULE;
import static org.wythe.schedule.Home.SITES;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.DEG;
import static org.wythe.units.Unit.KNM_PER_M;
import static org.wythe.units.Unit.KN_PER_M;
import static org.wythe.units.Unit.M;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wythe.calc.Citation;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.method.shared.footing.Footing;
import org.wythe.method.shared.retaining.EarthCase;
import org.wythe.method.shared.retaining.EarthCode;
import org.wythe.schedule.Column;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Scope;
import org.wythe.schedule.Working;

/** Overturning and sliding of the whole wall. */
record Stability(Working w, Actions actions, EarthCode code) {
    static final Topic TOPIC = new Topic(Part.CAPACITY, "Overturning and sliding");
    static final NumberColumn ANGLE = SITES.number(
                    "Foundation angle", "φ_f", DEG, 10, 50, "angle of friction of the soil under the base")
            .advising("Characteristic, and without any factor.");
    static final NumberColumn BURIED = SCHEDULE.number(
                    "Passive depth", "d_p", M, 0, 5, "depth of soil in front that will never be dug away")
            .advising("Measure it from the base's underside.")
            .orElse(0);
    private static final NumberColumn PUSH =
            result(Resultant.TOPIC, "H_sliding", "F_h", KN_PER_M, 0, 1e4, "design horizontal force");
    private static final NumberColumn TIPPING =
            result(Resultant.TOPIC, "M_tipping", "M_t", KNM_PER_M, 0, 1e5, "overturning moment about the heel");
    private static final NumberColumn HOLDING =
            result(TOPIC, "M_holding", "M_s", KNM_PER_M, 0, 1e5, "restoring moment about the heel");
    private static final NumberColumn FRICTION =
            result(TOPIC, "phi_base", "δ_d", DEG, 5, 50, "design angle of friction under the base");
    private static final NumberColumn PASSIVE =
            result(TOPIC, "P_passive", "P_p", KN_PER_M, 0, 1e4, "design passive resistance");
    private static final NumberColumn GRIP =
            result(TOPIC, "R_sliding", "R_h", KN_PER_M, 0, 1e4, "resistance to sliding");

    static List<Column> columns() {
        List<Scope> cases = Rules.scopes(each -> !each.isForOverturningOnly());
        return Column.all(
                List.of(ANGLE, BURIED),
                copies(Rules.scopes(any -> true), List.of(TIPPING, HOLDING), Arrangement.LIGHT),
                copies(cases, List.of(FRICTION, PASSIVE), Arrangement.LIGHT),
                copies(cases, List.of(PUSH, GRIP), Arrangement.LIGHT, Arrangement.LIGHT_FROM_FRONT));
    }

    /** The copies of some steps in some arrangements of some cases. */
    static List<Column> copies(List<Scope> cases, List<? extends Column> columns, Arrangement... arrangements) {
        return cases.stream()
                .flatMap(each -> Stream.of(arrangements)
                        .flatMap(arrangement -> arrangement.scope().copies(each.copies(columns)).stream()))
                .toList();
    }

    /** Checks one case, and returns each arrangement of it that the soil and the base must bear. */
    List<Resultant> check(Pressures pressures) {
        List<Resultant> all = Stream.of(Arrangement.values())
                .filter(each -> (!each.isFromFront() || actions.parapet().isPresent())
                        && !(each.isHeavy() && pressures.combination().isForOverturningOnly()))
                .map(each -> Resultant.work(w, pressures, each))
                .toList();
        for (Resultant forces : all) {
            if (forces.arrangement() == Arrangement.LIGHT) {
                checkOutwards(forces);
            } else if (forces.arrangement() == Arrangement.LIGHT_FROM_FRONT) {
                checkInwards(forces);
            }
        }
        return pressures.combination().isForOverturningOnly() ? List.of() : all;
    }

    private void checkOutwards(Resultant forces) {
        Pressures pressures = forces.pressures();
        Citation clause = pressures.combination().citation();
        forces.w().check("Overturning", forces.overturning(), forces.restoring(), clause);
        checkSliding(forces, () -> total(pressures.push(forces.thrust()), pressures.wind()), () -> passive(forces));
    }

    private void checkInwards(Resultant forces) {
        Pressures pressures = forces.pressures();
        Citation clause = pressures.combination().citation();
        Step width = actions.wall().width();
        Expr wind = pressures.wind().orElseThrow();
        Expr earth = actions.soil().horizontal(forces.thrust());
        Weights weights = actions.weights();
        w.ownRule("Under wind from the front, the soil resists by its active pressure alone, at the factor of a"
                + " weight that helps.");
        forces.w()
                .check(
                        "Overturning",
                        forces.w()
                                .step(
                                        TIPPING,
                                        () -> clause.formula(total(
                                                wind.times(actions.parapet()
                                                        .orElseThrow()
                                                        .arm()),
                                                pressures.uplift().map(uplift -> uplift.times(width.over(3)))))),
                        forces.w()
                                .step(
                                        HOLDING,
                                        () -> clause.formula(forces.ofWeight(weights.total()
                                                        .times(width)
                                                        .minus(weights.moment()))
                                                .plus(earth.times(
                                                        actions.soil().plane().over(3))))),
                        clause);
        checkSliding(forces, () -> wind, () -> Optional.of(earth));
    }

    private void checkSliding(Resultant forces, Supplier<Expr> push, Supplier<Optional<Expr>> soil) {
        EarthCase combination = forces.pressures().combination();
        if (!combination.isForOverturningOnly()) {
            Citation clause = combination.citation();
            forces.w()
                    .check(
                            "Sliding",
                            forces.w().step(PUSH, () -> clause.formula(push.get())),
                            forces.w().step(GRIP, () -> {
                                Step load = forces.vertical();
                                Expr grip = friction(combination).tan();
                                return clause.formula(total(
                                        (load.value() > 0 ? load : max(load, of(0, KN_PER_M)))
                                                .times(
                                                        w.has(Footing.FRICTION)
                                                                ? Expr.min(grip, w.input(Footing.FRICTION))
                                                                : grip),
                                        soil.get()));
                            }),
                            clause);
        }
    }

    private Optional<Expr> passive(Resultant forces) {
        if (!w.isPositive(BURIED)) {
            return Optional.empty();
        }
        Step depth = w.input(BURIED);
        if (depth.exceeds(actions.wall().depth().plus(actions.wall().retained()))) {
            throw w.fault(
                    BURIED,
                    "The soil in front is above that behind. Measure the Passive depth from the base's"
                            + " underside, and check its unit.");
        }
        w.assume("The soil in front of the wall is never dug away or washed out within the Passive depth.");
        return Optional.of(forces.w()
                .step(
                        PASSIVE,
                        () -> Soil.RANKINE.formula(forces.ofWeight(
                                Soil.passive(friction(forces.pressures().combination()))
                                        .times(actions.soil().weight())
                                        .times(depth.squared())
                                        .over(2)))));
    }

    private Step friction(EarthCase combination) {
        return w.in(combination.scope()).step(FRICTION, () -> code.foundationAngle(combination, w.input(ANGLE)));
    }
}
