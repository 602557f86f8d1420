package org.wythe.method.standard.as3600;

import static org.wythe.calc.Expr.max;
import static org.wythe.calc.Expr.min;
import static org.wythe.calc.Expr.of;
import static org.wythe.units.Unit.MM;
import static org.wythe.units.Unit.MPA;

import org.wythe.calc.Citation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Step;
import org.wythe.method.shared.retaining.ConcreteSlab;

/** Steel counts up to a neutral axis at 0.36 of the depth, so that φ is always 0.85 in bending. */
public record AustralianSlab(ConcreteSlab.Section slab) implements ConcreteSlab {
    private static final Citation BENDING = As3600.STANDARD.clause("8.1.2");
    private static final double PHI = 0.85;

    @Override
    public Derivation greatestMoment() {
        return BENDING.toConfirm().formula(resistance(greatestForce())).because("k_u is at most 0.36");
    }

    @Override
    public Derivation moment(Step steel) {
        Expr force = steel.times(slab.yield());
        return force.exceeds(greatestForce()) ? greatestMoment() : BENDING.formula(resistance(force));
    }

    @Override
    public Derivation steelFor(Expr moment) {
        Step depth = slab.effectiveDepth();
        return BENDING.formula(stress().over(slab.yield())
                .times(depth.minus(depth.squared()
                        .minus(of(2).times(moment).over(of(PHI).times(stress())))
                        .sqrt())));
    }

    @Override
    public Derivation leastSteel() {
        return As3600.STANDARD
                .clause("8.1.6.1")
                .toConfirm()
                .formula(of(0.12).times(slab.depth().squared().over(slab.effectiveDepth()))
                        .times(root())
                        .over(slab.yield()));
    }

    @Override
    public Derivation shear(Step steel) {
        Expr depth = max(of(0.72).times(slab.depth()), of(0.9).times(slab.effectiveDepth()));
        Expr factor = min(of(200, MM).over(of(1000, MM).plus(of(1.3).times(depth))), of(0.1));
        return As3600.STANDARD
                .clause("8.2.4.3")
                .formula(of(0.7).times(factor).times(depth).times(min(root(), of(8, MPA))));
    }

    private Expr resistance(Expr force) {
        return of(PHI).times(force).times(slab.effectiveDepth().minus(force.over(of(2).times(stress()))));
    }

    private Expr greatestForce() {
        return of(0.36).times(of(0.97).minus(of(0.0025).times(slab.strength().in(MPA))))
                .times(slab.effectiveDepth())
                .times(stress());
    }

    private Expr stress() {
        return of(0.85).minus(of(0.0015).times(slab.strength().in(MPA))).times(slab.strength());
    }

    private Expr root() {
        return slab.strength().in(MPA).sqrt().as(MPA);
    }
}
