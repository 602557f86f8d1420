package org.wythe.method.standard.en1992;

import static org.wythe.calc.Expr.max;
import static org.wythe.calc.Expr.min;
import static org.wythe.calc.Expr.of;
import static org.wythe.units.Unit.MM;
import static org.wythe.units.Unit.MPA;

import org.wythe.calc.Citation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Source;
import org.wythe.calc.Step;
import org.wythe.method.shared.retaining.ConcreteSlab;

/** A singly reinforced slab, with the rectangular stress block and no redistribution. */
public record EuropeanSlab(ConcreteSlab.Section slab) implements ConcreteSlab {
    private static final Source STANDARD =
            new Source("EN 1992-1-1", "Eurocode 2: Design of concrete structures, Part 1-1 (2004)");
    private static final Citation BENDING = STANDARD.clause("6.1").toConfirm();

    @Override
    public Derivation greatestMoment() {
        return BENDING.formula(
                of(0.167).times(slab.strength()).times(slab.effectiveDepth().squared()));
    }

    @Override
    public Derivation moment(Step steel) {
        Step depth = slab.effectiveDepth();
        Expr force = steel.times(designYield());
        return steel.exceeds(steelFor(greatestMoment().expr()).expr())
                ? greatestMoment()
                : BENDING.formula(force.times(min(depth.minus(force.over(block())), of(0.95).times(depth))));
    }

    @Override
    public Derivation steelFor(Expr moment) {
        Step depth = slab.effectiveDepth();
        Expr arm = min(
                        of(0.5).plus(of(0.25).minus(moment.over(block().times(depth.squared())))
                                .sqrt()),
                        of(0.95))
                .times(depth);
        return BENDING.formula(moment.over(designYield().times(arm)));
    }

    @Override
    public Derivation leastSteel() {
        Expr tensile = of(0.3).times(slab.strength().in(MPA).squared().cubeRoot());
        return STANDARD.clause("9.2.1.1")
                .formula(max(of(0.26).times(tensile).over(slab.yield().in(MPA)), of(0.0013))
                        .times(slab.effectiveDepth()));
    }

    @Override
    public Derivation shear(Step steel) {
        Step depth = slab.effectiveDepth();
        Expr size = min(of(1).plus(of(200).over(depth.in(MM)).sqrt()), of(2));
        Expr strength = slab.strength().in(MPA);
        Expr withSteel = of(0.12).times(size)
                .times(of(100).times(min(steel.over(depth), of(0.02)))
                        .times(strength)
                        .cubeRoot());
        return STANDARD.clause("6.2.2")
                .formula(max(withSteel, of(0.035).times(size.pow(1.5)).times(strength.sqrt()))
                        .as(MPA)
                        .times(depth));
    }

    private Expr designYield() {
        return of(0.87).times(slab.yield());
    }

    private Expr block() {
        return of(1.134).times(slab.strength());
    }
}
