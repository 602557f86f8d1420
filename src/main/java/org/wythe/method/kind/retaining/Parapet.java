package org.wythe.method.kind.retaining;

import static org.wythe.calc.Citation.GEOMETRY;
import static org.wythe.calc.Citation.STATICS;
import static org.wythe.calc.Expr.max;
import static org.wythe.calc.Expr.of;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KN_PER_M;
import static org.wythe.units.Unit.KPA;
import static org.wythe.units.Unit.M;

import java.util.Optional;
import java.util.stream.Stream;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.method.shared.Exposure;
import org.wythe.method.shared.Wind;
import org.wythe.method.standard.en1991.EurocodeWind;
import org.wythe.schedule.Action;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;

/**
 * The part of a stem that stands above the soil, and the design wind on it.
 *
 * @param arm of its force, above the base's underside
 */
record Parapet(Step height, Step pressure, Step force, Step arm) {
    private static final Topic TOPIC = new Topic(Part.ACTIONS, "Wind on the stem");
    private static final Expr SHELTERED = of(0.3, M);
    static final NumberColumn EXPOSED = result(TOPIC, "h_exposed", "a", M, 0, 30, "height of the stem above the soil");
    static final NumberColumn PRESSURE = result(TOPIC, "p_stem", "p", KPA, 0, 50, "greatest design wind pressure")
            .replacing(Action.WIND);
    static final NumberColumn FORCE = result(TOPIC, "F_wind", "F_w", KN_PER_M, 0, 1e3, "design force of the wind");
    static final NumberColumn ARM =
            result(TOPIC, "y_wind", "y_w", M, 0, 35, "height of that force above the base's underside");

    static Optional<Parapet> work(Working w, Profile wall, Rules rules) {
        Expr exposed = wall.height().minus(wall.retained());
        if (!exposed.exceeds(SHELTERED)) {
            excuse(w, rules);
            return Optional.empty();
        }
        Wind wind = rules.wind();
        if (!wind.isGiven() && !w.has(PRESSURE)) {
            throw w.lacks(
                    EurocodeWind.W_K,
                    "The stem stands over 0.3 m above the soil, so it takes wind. Name a Site that has wind, or"
                            + " enter a Wind pressure.");
        }
        if (w.has(Exposure.COLUMN) && w.choice(Exposure.COLUMN) == Exposure.BUILDING) {
            throw w.fault(
                    Exposure.COLUMN, "A stem above the soil takes a free-standing wall's wind. Clear the Exposure.");
        }
        Step height = w.step(EXPOSED, () -> GEOMETRY.formula(exposed));
        Step pressure = w.step(
                PRESSURE,
                () -> STATICS.formula(max(Stream.concat(
                                Stream.of(wind.design()),
                                wind.further().stream().map(Wind.Case::pressure))
                        .toArray(Expr[]::new))));
        return Optional.of(new Parapet(
                height,
                pressure,
                w.step(FORCE, () -> STATICS.formula(pressure.times(height))),
                w.step(
                        ARM,
                        () -> GEOMETRY.formula(
                                wall.depth().plus(wall.retained()).plus(height.over(2))))));
    }

    private static void excuse(Working w, Rules rules) {
        String reason = "The stem stands no more than 0.3 m above the soil, so it takes no wind.";
        rules.windColumns().stream().filter(w::has).forEach(column -> w.notNeeded(column, reason));
        if (w.isPositive(EurocodeWind.W_K)) {
            w.warn(EurocodeWind.W_K, reason + " The Wind pressure is not used, and no fence on top is allowed for.");
        }
    }
}
