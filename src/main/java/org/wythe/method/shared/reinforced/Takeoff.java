package org.wythe.method.shared.reinforced;

import static org.wythe.calc.Citation.GEOMETRY;
import static org.wythe.calc.Expr.min;
import static org.wythe.calc.Expr.of;
import static org.wythe.method.shared.WallInputs.HEIGHT;
import static org.wythe.method.shared.WallInputs.THICKNESS;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KG;
import static org.wythe.units.Unit.KG_PER_M3;
import static org.wythe.units.Unit.M;
import static org.wythe.units.Unit.M3_PER_M;
import static org.wythe.units.Unit.MM;
import static org.wythe.units.Unit.PER_M;

import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.method.shared.Code;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;

/** The materials in a metre of wall, without waste. */
public record Takeoff(Working w) {
    public static final Topic TOPIC = new Topic(Part.CAPACITY, "Quantities for a metre of wall");

    static final NumberColumn BLOCKS = result(TOPIC, "n_blocks", "n_b", PER_M, 0, 1000, "number of blocks");
    static final NumberColumn GROUT = result(TOPIC, "vol_grout", "V_g", M3_PER_M, 0, 100, "volume of grout");
    static final NumberColumn STEEL =
            result(TOPIC, "m_steel", "m_s", KG, 0, 1e4, "mass of the vertical bars and their starters");
    public static final NumberColumn CONCRETE =
            result(TOPIC, "vol_concrete", "V_c", M3_PER_M, 0, 100, "volume of concrete under the wall");

    /** A starter is taken to reach as far below the wall as it laps above. */
    public void ofWall(ReinforcedSection section) {
        Bars bars = section.bars();
        Step height = w.input(HEIGHT);
        boolean australian = w.choice(Code.COLUMN) == Code.AS_3700;
        Expr face = australian ? of(0.4, M).times(of(0.2, M)) : of(0.45, M).times(of(0.225, M));
        w.answer(w.step(
                BLOCKS, () -> GEOMETRY.formula(height.over(face)).because("standard blocks, with their joints")));
        Expr cores = of(0.5).times(w.input(THICKNESS)).times(height);
        w.answer(w.step(
                GROUT,
                () -> GEOMETRY.formula(
                                bars.isPartlyGrouted()
                                        ? cores.times(min(of(1), of(200, MM).over(w.input(Bars.SPACING))))
                                        : cores)
                        .because("an estimate: cores are half of a block")));
        Step lap = section.starterLap();
        w.answer(w.step(STEEL, () -> GEOMETRY.formula(massOf(bars.area(), height.plus(of(2).times(lap))))));
    }

    public void ofConcrete(Step width, Step depth) {
        w.answer(w.step(CONCRETE, () -> GEOMETRY.formula(width.times(depth))));
    }

    /** Of bars of some length, in one metre of wall. */
    public static Expr massOf(Expr areaPerMetre, Expr length) {
        return of(7850, KG_PER_M3).times(areaPerMetre).times(length).times(of(1, M));
    }
}
