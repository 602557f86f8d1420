package org.wythe.method.kind.retaining;

import static org.wythe.calc.Citation.GEOMETRY;
import static org.wythe.calc.Citation.STATICS;
import static org.wythe.calc.Expr.of;
import static org.wythe.schedule.Home.SCHEDULE;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KN_PER_M;
import static org.wythe.units.Unit.KN_PER_M3;
import static org.wythe.units.Unit.M;

import java.util.Optional;
import org.wythe.calc.Expr;
import org.wythe.calc.Step;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;

/** Water behind the wall, unfactored, with its head to the base's underside. */
record Groundwater(Step height, Step head, Step thrust, Step uplift) {
    static final Expr WEIGHT = of(9.81, KN_PER_M3);
    static final NumberColumn LEVEL = SCHEDULE.number(
                    "Water height", "h_w", M, 0, 30, "height of the water behind the wall, above the top of the base")
            .advising("If blank, the soil is drained.")
            .adverseUnless(0);
    static final NumberColumn HEAD = result(
                    Soil.TOPIC, "H_water", "H_w", M, 0, 50, "head of water at the base's underside")
            .adverseUnless(0);
    static final NumberColumn THRUST =
            result(Soil.TOPIC, "P_w", "P_w", KN_PER_M, 0, 1e4, "thrust of the water, unfactored");
    static final NumberColumn UPLIFT =
            result(Soil.TOPIC, "U_w", "U", KN_PER_M, 0, 1e4, "uplift under the base, unfactored");

    static Optional<Groundwater> work(Working w, Profile wall) {
        if (!w.has(LEVEL)) {
            w.warn(
                    LEVEL,
                    "With no Water height, the soil is taken as drained. The wall needs free-draining fill and"
                            + " a drain that is kept clear.");
            return Optional.empty();
        }
        Step height = w.input(LEVEL);
        if (height.exceeds(wall.retained())) {
            throw w.fault(
                    LEVEL,
                    "The water is above the soil: Water height is more than the retained height. Measure both"
                            + " from the top of the base.");
        }
        Step head = w.step(HEAD, () -> GEOMETRY.formula(height.plus(wall.depth())));
        return Optional.of(new Groundwater(
                height,
                head,
                w.step(
                        THRUST,
                        () -> STATICS.formula(WEIGHT.times(head.squared()).over(2))),
                w.step(
                        UPLIFT,
                        () -> STATICS.formula(
                                        WEIGHT.times(head).times(wall.width()).over(2))
                                .because("a triangle, greatest at the heel"))));
    }
}
