package org.wythe.method.standard.en1996;

import static org.wythe.calc.Citation.STATICS;
import static org.wythe.calc.Expr.min;
import static org.wythe.calc.Expr.of;
import static org.wythe.method.shared.WallInputs.DEAD_LOAD;
import static org.wythe.method.shared.WallInputs.HEIGHT;
import static org.wythe.method.shared.WallInputs.UNIT_WEIGHT;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KN_PER_M;
import static org.wythe.units.Unit.MPA;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wythe.calc.Citation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.method.shared.BaseJoint;
import org.wythe.method.shared.Edge;
import org.wythe.method.shared.Edges;
import org.wythe.method.shared.Leaf;
import org.wythe.method.shared.Panel;
import org.wythe.method.standard.en1990.En1990;
import org.wythe.schedule.Column;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Scope;
import org.wythe.schedule.Working;
import org.wythe.units.Quantity;

/** Shear from wind along the supports. */
public record EdgeShear(Panel panel) {
    private static final Topic TOPIC = new Topic(Part.CAPACITY, "Shear at the supports");
    private static final Citation CLAUSE = En1996.STANDARD.clause("6.2");
    private static final Scope BASE =
            Scope.of("_base", "0", ", on the membrane").sharingGivens();

    private static final NumberColumn F_VK =
            result(TOPIC, "f_vk", "f_vk", MPA, 0, 5, "shear strength at the least loaded support");
    private static final NumberColumn V_ED =
            result(TOPIC, "V_Ed", "V_Ed", KN_PER_M, 0, 5000, "design shear").adverseUnless(0);
    private static final NumberColumn V_RD =
            result(TOPIC, "V_Rd", "V_Rd", KN_PER_M, 0, 5000, "design shear resistance");

    /** With their copies for other ways of standing. */
    public static List<Column> columns(List<Scope> ways) {
        return Column.all(
                Leaf.OUTER.beside(BASE.beside(Scope.each(ways, List.of(F_VK)))),
                Scope.each(ways, List.of(V_ED)),
                BASE.beside(Scope.each(ways, List.of(V_RD))));
    }

    public void check(Step wind) {
        Working w = panel.inner().w();
        Working named = w.in(Scope.ofCase(En1990.LIGHT.name()));
        named.check("Shear", action(wind), bonded(), CLAUSE);
        onMembrane().ifPresent(friction -> named.in(BASE).check("Shear", action(wind), friction, CLAUSE));
    }

    public boolean fails(Step wind) {
        return Stream.concat(Stream.of(bonded()), onMembrane().stream()).anyMatch(action(wind)::exceeds);
    }

    private Step bonded() {
        return resistance(panel, leaf -> new ShearStrength(leaf).under(stress(leaf)));
    }

    private Optional<Step> onMembrane() {
        Working w = panel.inner().w();
        return panel.edges().bottom().isHeld() && BaseJoint.isMembrane(w)
                ? Optional.of(resistance(
                        panel.in(BASE), leaf -> new ShearStrength(leaf).onMembrane(leaf.stress(w.input(HEIGHT)))))
                : Optional.empty();
    }

    /** Says what the verdict owes to a bonded base. */
    public void describeBond(Step wind) {
        Working w = panel.inner().w();
        if (!panel.edges().bottom().isHeld() || BaseJoint.isMembrane(w)) {
            return;
        }
        if (w.has(BaseJoint.COLUMN)
                || panel.edges().bottom() == Edge.FIXED
                || !panel.leaves().stream().allMatch(leaf -> leaf.has(UNIT_WEIGHT))) {
            BaseJoint.assumeBonded(w, true, "the base would have only the wall's weight");
        } else {
            Expr friction = panel.sum(leaf -> new ShearStrength(leaf)
                    .onMembrane(leaf.stress(w.input(HEIGHT)))
                    .expr()
                    .times(leaf.thickness())
                    .over(new Factors(leaf).shear()));
            BaseJoint.assumeBonded(
                    w,
                    action(wind).exceeds(friction),
                    "V_Rd would fall to " + new Quantity(friction.value(), KN_PER_M).brief());
        }
    }

    private Step action(Step wind) {
        Edges e = panel.edges();
        return panel.inner().w().step(V_ED, () -> {
            Expr reach = min(Stream.concat(
                            reach(panel.height(), e.top(), e.bottom()), reach(panel.length(), e.left(), e.right()))
                    .toArray(Expr[]::new));
            return STATICS.formula(e.bottom().isHeld() ? panel.besideDoorways(wind.times(reach)) : wind.times(reach))
                    .because("each point's load goes to the nearest support");
        });
    }

    private static Step resistance(Panel panel, Function<Leaf, Derivation> strength) {
        return panel.inner()
                .w()
                .step(
                        V_RD,
                        () -> CLAUSE.toConfirm()
                                .formula(panel.sum(leaf -> leaf.step(F_VK, () -> strength.apply(leaf))
                                        .times(leaf.thickness())
                                        .over(new Factors(leaf).shear()))));
    }

    /** A side has no vertical stress across it, and the top only that of the load. */
    private Optional<Expr> stress(Leaf leaf) {
        if (panel.edges().heldSides() > 0
                || (leaf.outer() && panel.edges().top().isHeld())) {
            return Optional.empty();
        }
        return Optional.of(
                panel.edges().top().isHeld()
                        ? leaf.w().input(DEAD_LOAD).over(leaf.thickness())
                        : leaf.stress(leaf.w().input(HEIGHT)));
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
