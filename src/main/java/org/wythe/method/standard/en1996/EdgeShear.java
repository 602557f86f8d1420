package org.wythe.method.standard.en1996;

import static org.wythe.calc.Citation.STATICS;
import static org.wythe.calc.Expr.min;
import static org.wythe.calc.Expr.of;
import static org.wythe.method.shared.WallInputs.DEAD_LOAD;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KN_PER_M;
import static org.wythe.units.Unit.MPA;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wythe.calc.Citation;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.method.shared.Edge;
import org.wythe.method.shared.Edges;
import org.wythe.method.shared.Leaf;
import org.wythe.method.shared.Panel;
import org.wythe.schedule.Column;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;

/** Shear from wind along the supports. */
public record EdgeShear(Working w, Panel panel) {
    private static final Topic TOPIC = new Topic(Part.CAPACITY, "Shear at the supports");
    private static final Citation CLAUSE = En1996.STANDARD.clause("6.2");
    private static final NumberColumn F_VK =
            result(TOPIC, "f_vk", "f_vk", MPA, 0, 5, "shear strength at the least loaded support");
    private static final NumberColumn V_ED =
            result(TOPIC, "V_Ed", "V_Ed", KN_PER_M, 0, 5000, "design shear").adverseUnless(0);
    private static final NumberColumn V_RD =
            result(TOPIC, "V_Rd", "V_Rd", KN_PER_M, 0, 5000, "design shear resistance");

    public static List<Column> columns() {
        return Stream.concat(Leaf.OUTER.beside(List.of(F_VK)).stream(), Stream.of(V_ED, V_RD))
                .toList();
    }

    public void check(Step wind) {
        Edges e = panel.edges();
        Step action = w.step(V_ED, () -> {
            Expr reach = min(Stream.concat(
                            reach(panel.height(), e.top(), e.bottom()), reach(panel.length(), e.left(), e.right()))
                    .toArray(Expr[]::new));
            return STATICS.formula(e.bottom().isHeld() ? panel.besideDoorways(wind.times(reach)) : wind.times(reach))
                    .because("each point's load goes to the nearest support");
        });
        Step resistance = w.step(
                V_RD,
                () -> CLAUSE.toConfirm()
                        .formula(panel.sum(leaf -> leaf.step(F_VK, () -> new ShearStrength(leaf).under(stress(leaf)))
                                .times(leaf.thickness())
                                .over(new Factors(leaf).shear()))));
        w.check("Shear", action, resistance, CLAUSE);
    }

    /** A side has no vertical stress across it, and the top only that of the load. */
    private Optional<Expr> stress(Leaf leaf) {
        if (panel.edges().heldSides() > 0
                || (leaf.outer() && panel.edges().top().isHeld())) {
            return Optional.empty();
        }
        return Optional.of(
                panel.edges().top().isHeld() ? w.input(DEAD_LOAD).over(leaf.thickness()) : leaf.stress(panel.height()));
    }

    private static Stream<Expr> reach(Step span, Edge one, Edge other) {
        if (one.isHeld() != other.isHeld()) {
            return Stream.of(span);
        }
        return !one.isHeld()
                ? Stream.empty()
                : Stream.of(one == other ? span.over(2) : of(5).times(span).over(8));
    }
}
