package org.wythe.method.kind.flood;

import static org.wythe.calc.Citation.STATICS;
import static org.wythe.calc.Expr.of;
import static org.wythe.schedule.NumberColumn.result;

import java.util.List;
import org.wythe.calc.Expr;
import org.wythe.method.shared.Edge;
import org.wythe.method.shared.Edges;
import org.wythe.method.shared.Panel;
import org.wythe.method.shared.Reactions;
import org.wythe.schedule.Column;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;
import org.wythe.units.Unit;

/** What the supports take at the design depth. */
final class WaterReactions {
    private static final NumberColumn TOP =
            result(Reactions.TOPIC, "R_top", "R_top", Unit.KN_PER_M, 0, 5000, "design reaction at the top");

    private WaterReactions() {}

    static List<Column> columns() {
        return List.of(TOP, Reactions.WEIGHT);
    }

    static void add(Working w, Panel panel, WaterLoad load) {
        Edges edges = panel.edges();
        Reactions reactions = new Reactions(w);
        String shear = reactions.greatest("V_Ed");
        boolean spansUp = edges.heldLevel() == 2;
        if (spansUp) {
            w.answer(w.step(TOP, () -> {
                Expr pressure = load.drag()
                        .map(drag -> load.base().plus(of(2).times(drag)))
                        .orElse(load.base());
                boolean fixed = edges.top() == Edge.FIXED;
                return STATICS.formula(w.input(Water.GAMMA_F)
                                .times(pressure)
                                .times(load.depth().squared())
                                .over(of(fixed ? 4 : 6).times(panel.height())))
                        .because(fixed ? "at most 1.5 times that of a simple span" : "of a simple span");
            }));
        }
        String level = reactions.upTo("M_1_design");
        reactions
                .on("top", edges.top(), spansUp ? reactions.greatest(TOP.key()) : shear, level)
                .onSides(edges, shear, reactions.upTo("M_2"))
                .on("base", edges.bottom(), shear, level, reactions.greatest("N_Ed_base"), reactions.weight(panel))
                .add("G_base is unfactored. A held side is given the greatest shear.");
    }
}
