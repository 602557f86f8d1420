package org.wythe.method.kind.flood;

import static org.wythe.calc.Citation.STATICS;
import static org.wythe.units.Unit.KPA;
import static org.wythe.units.Unit.RATIO;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
    private record Columns(NumberColumn coefficient, NumberColumn drag, NumberColumn base) {}

    private static final Map<Stage, Columns> COLUMNS = new EnumMap<>(Stage.class);

    static {
        for (Stage stage : Stage.values()) {
            COLUMNS.put(
                    stage,
                    new Columns(
                            stage.column("C_drag", "C_d", RATIO, 3, "drag coefficient at this depth"),
                            stage.column("p_drag", "p_v", KPA, 200, "pressure of the flow"),
                            stage.column("p_base", "p_0", KPA, 500, "unfactored pressure at the base")));
        }
    }

    static List<Column> columns(Stage stage) {
        Columns columns = Objects.requireNonNull(COLUMNS.get(stage));
        return List.of(columns.coefficient, columns.drag, columns.base);
    }

    static WaterLoad of(Water water, Stage stage, Step depth) {
        Working w = water.w();
        Columns columns = Objects.requireNonNull(COLUMNS.get(stage));
        Optional<Step> drag = !water.flows()
                ? Optional.empty()
                : Optional.of(w.step(
                        columns.drag,
                        () -> Water.FEMA
                                .at("Eq 8.8")
                                .formula(water.drag(
                                        w.has(Water.C_D)
                                                ? w.input(Water.C_D)
                                                : w.step(
                                                        columns.coefficient,
                                                        () -> water.coefficient(depth.value()))))));
        Expr still = water.weight().times(depth);
        return new WaterLoad(
                stage,
                depth,
                drag,
                w.step(columns.base, () -> STATICS.formula(drag.map(still::plus).orElse(still))),
                water.weight());
    }

    Pressure pressure() {
        return new Pressure(depth.value(), drag.map(Step::value).orElse(0.0), weight.value());
    }
}
