package org.wythe.method.shared.retaining;

import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Step;

/** One code's rules for a metre of slab without links. */
public interface ConcreteSlab {
    /** A slab's sizes and strengths. */
    record Section(Step depth, Step effectiveDepth, Step strength, Step yield) {}

    /** The most that it can resist, whatever its steel. */
    Derivation greatestMoment();

    Derivation moment(Step steel);

    /** For a moment that is at most the greatest. */
    Derivation steelFor(Expr moment);

    Derivation leastSteel();

    Derivation shear(Step steel);
}
