package org.wythe.method.standard.en1996;

import static org.wythe.calc.Expr.min;
import static org.wythe.calc.Expr.of;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.MM;
import static org.wythe.units.Unit.MPA;

import org.wythe.calc.Citation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Origin;
import org.wythe.calc.Step;
import org.wythe.method.shared.Leaf;
import org.wythe.method.shared.reinforced.Bars;
import org.wythe.method.shared.reinforced.ReinforcedSection;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;

/** Clauses 6.6 and 6.7, for a wall that bends out of its plane. */
public record EuropeanReinforced(Bars bars) implements ReinforcedSection {
    private static final Citation BENDING = En1996.STANDARD.clause("6.6.2");

    static final NumberColumn YIELD = result(TOPIC, "f_yd", "f_yd", MPA, 100, 700, "design strength of the bars");

    @Override
    public Derivation moment() {
        Working w = bars.w();
        Step depth = bars.depth();
        Expr block = Buckling.strength(leaf()).times(share());
        Step steel = w.step(
                COUNTED,
                () -> bars.isPartlyGrouted()
                        ? BENDING.formula(min(
                                        bars.area(),
                                        block.times(min(depth, w.input(Bars.FACE_SHELL)))
                                                .over(strength())))
                                .because("the compression stays in the face shell")
                        : BENDING.formula(min(bars.area(), block.times(depth).over(strength()))));
        Step arm = w.step(
                ARM,
                () -> BENDING.formula(
                        min(depth.minus(of(0.5).times(steel).times(strength()).over(block)), of(0.95).times(depth))));
        return BENDING.toConfirm()
                .formula(min(
                        steel.times(strength()).times(arm), of(0.3).times(block).times(depth.squared())));
    }

    @Override
    public Derivation shear(boolean onMembrane) {
        Expr web = bars.shearShare(share()).times(bars.depth());
        Expr dowels = of(17.5, MPA).times(bars.area()).over(web);
        return En1996.STANDARD
                .at("Annex J")
                .toConfirm()
                .formula(min(onMembrane ? dowels : of(0.35, MPA).plus(dowels), of(0.7, MPA))
                        .times(web)
                        .over(new Factors(leaf()).shear()));
    }

    @Override
    public Derivation leastSteel() {
        return En1996.STANDARD.clause("8.2.3").formula(of(0.0005).times(bars.depth()));
    }

    @Override
    public Derivation greatestHeight(boolean topHeld) {
        return En1996.STANDARD
                .table("5.2")
                .formula(of(topHeld ? 35 : 18).times(bars.depth()))
                .because(topHeld ? "simply supported" : "a cantilever");
    }

    @Override
    public Derivation lap() {
        return En1996.STANDARD
                .clause("8.2.5")
                .toConfirm()
                .formula(of(2).times(of(1.5))
                        .times(bars.w().input(Bars.DIAMETER))
                        .times(strength())
                        .over(of(4).times(of(3.4, MPA))))
                .because("two anchorage lengths, for ribbed bars in confined C20 infill");
    }

    @Override
    public void checkOwnRules() {
        if (bars.w()
                .taken(Compressive.GROUP)
                .filter(group -> group.origin() == Origin.DEFAULT)
                .isPresent()) {
            bars.w()
                    .caveat(
                            Compressive.GROUP,
                            "Group 1 units are assumed",
                            "With no Unit group, the blocks are taken as Group 1. Hollow blocks are usually"
                                    + " Group 2, which is weaker.");
        }
        if (bars.w().input(Bars.SPACING).exceeds(of(600, MM))) {
            bars.w()
                    .warn(
                            Bars.SPACING,
                            "The bars are over 600 mm apart, which EN 1996-1-1 Cl 8.2.7 allows only in cores or"
                                    + " pockets. Check the masonry between them.");
        }
    }

    private Step strength() {
        return bars.w()
                .step(
                        YIELD,
                        () -> En1996.STANDARD
                                .clause("2.4.3")
                                .formula(bars.w().input(Bars.YIELD).over(1.15)));
    }

    private Step share() {
        return bars.bendingShare(3, BENDING.toConfirm());
    }

    private Leaf leaf() {
        return new Leaf(bars.w(), false);
    }
}
