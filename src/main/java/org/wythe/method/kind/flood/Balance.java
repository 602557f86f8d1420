package org.wythe.method.kind.flood;

import static org.wythe.method.kind.flood.Flood.YIELD_LINES;
import static org.wythe.units.Unit.KN;
import static org.wythe.units.Unit.KNM_PER_M;
import static org.wythe.units.Unit.M;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.wythe.calc.Citation;
import org.wythe.calc.Step;
import org.wythe.method.shared.Leaf;
import org.wythe.method.shared.Panel;
import org.wythe.method.shared.yieldline.Collapse;
import org.wythe.method.shared.yieldline.Mechanism;
import org.wythe.method.shared.yieldline.Pattern;
import org.wythe.method.shared.yieldline.Pressure;
import org.wythe.method.shared.yieldline.Strength;
import org.wythe.schedule.Column;
import org.wythe.schedule.NumberColumn;
import org.wythe.units.Quantity;

/** The work equation of one leaf's critical pattern at one stage: its internal work, and the water's external work. */
record Balance(Step internal, Step external, Collapse collapse) {
    static final NumberColumn MOMENT =
            Stage.repeated("M_1", "M_1", KNM_PER_M, 2000, "moment of resistance of a level crack");
    static final NumberColumn INTERNAL = Stage.repeated("W_int", "W_int", KN, 1e5, "internal work");
    static final NumberColumn EXTERNAL = Stage.repeated("W_ext", "W_ext", KN, 1e5, "external work");

    private static final List<Stage> STAGES = List.of(
            Stage.DESIGN,
            Stage.FAILURE,
            Stage.BENDING,
            Stage.UNBONDED,
            Stage.LOWER_DESIGN,
            Stage.LOWER,
            Stage.LOWER_UNBONDED);

    static List<Column> columns() {
        List<Column> columns = new ArrayList<>();
        for (Stage stage : STAGES) {
            columns.addAll(WaterLoad.columns(stage));
            columns.addAll(Leaf.OUTER.beside(stage.scope()
                    .copies(stage.isLower() ? List.of(MOMENT, INTERNAL, EXTERNAL) : EnvelopeWork.COLUMNS)));
        }
        return columns;
    }

    static Balance of(Panel panel, PatternSearch search, Leaf whole, WaterLoad load) {
        Leaf leaf = whole.in(load.stage().scope());
        Moments moments = new Moments(leaf, load.stage().isBonded());
        Strength strength = moments.strength(panel);
        Pressure pressure = load.pressure();
        Pattern pattern =
                load.stage() == Stage.DESIGN ? search.search(strength, pressure) : search.recall(strength, pressure);
        if (pattern instanceof Envelope envelope) {
            return new EnvelopeWork(panel, moments, load, envelope).balance();
        }
        Mechanism mechanism = (Mechanism) pattern;
        boolean lower = load.stage().isLower();
        Citation source = lower ? LowerPart.SOURCE : Collapse.OPTIMISATION;
        Step moment = leaf.step(
                MOMENT,
                () -> YIELD_LINES
                        .formula(moments.vertical(panel.height()))
                        .because("at the base; each line takes the weight above its own middle"));
        Step internal = leaf.step(INTERNAL, () -> {
            Stream.of(moment, moments.horizontal()).forEach(leaf.w()::relyOn);
            panel.relyOnSizes();
            return source.found(
                    mechanism.internalWork(strength),
                    KN,
                    lower
                            ? "an envelope under a hogging crack "
                                    + new Quantity(mechanism.plate().height(), M).brief() + " above the base"
                            : Collapse.evidence(leaf.w(), search.best(strength, pressure)));
        });
        Step external = leaf.step(EXTERNAL, () -> {
            leaf.w().relyOn(load.base());
            return source.found(mechanism.externalWork(pressure), KN, "of the same pattern");
        });
        return new Balance(internal, external, new Collapse(panel, whole, mechanism, strength, pressure));
    }
}
