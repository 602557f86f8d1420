package org.wythe.method.kind.flood;

import static org.wythe.calc.Citation.STATICS;
import static org.wythe.units.Unit.KPA;
import static org.wythe.units.Unit.RATIO;

import java.util.List;
import java.util.Optional;
import org.wythe.calc.Expr;
import org.wythe.calc.Step;
import org.wythe.method.shared.yieldline.Pressure;
import org.wythe.schedule.Column;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;

/**
 * The water's pressure at one stage.
 *
 * @param drag the uniform part, if the water flows
 * @param base the whole, at the base
 */
record WaterLoad(Stage stage, Step depth, Optional<Step> drag, Step base, Step weight) {

    private static final NumberColumn COEFFICIENT =
            Stage.repeated("C_drag", "C_d", RATIO, 3, "drag coefficient at this depth");
    private static final NumberColumn DRAG = Stage.repeated("p_drag", "p_v", KPA, 200, "pressure of the flow");
    private static final NumberColumn BASE =
            Stage.repeated("p_base", "p_0", KPA, 500, "unfactored pressure at the base");

    static List<Column> columns(Stage stage) {
        return stage.scope().copies(List.of(COEFFICIENT, DRAG, BASE));
    }

    static WaterLoad of(Water water, Stage stage, Step depth) {
        Working w = water.w().in(stage.scope());
        Optional<Step> drag = !water.flows()
                ? Optional.empty()
                : Optional.of(w.step(
                        DRAG,
                        () -> Water.FEMA
                                .at("Eq 8.8")
                                .formula(water.drag(
                                        w.has(Water.C_D)
                                                ? w.input(Water.C_D)
                                                : w.step(COEFFICIENT, () -> water.coefficient(depth.value()))))));
        Expr still = water.weight().times(depth);
        return new WaterLoad(
                stage,
                depth,
                drag,
                w.step(BASE, () -> STATICS.formula(drag.map(still::plus).orElse(still))),
                water.weight());
    }

    Pressure pressure() {
        return new Pressure(depth.value(), drag.map(Step::value).orElse(0.0), weight.value());
    }
}
