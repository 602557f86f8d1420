package org.wythe.method.kind.retaining;

import static org.wythe.calc.Expr.of;

import java.util.Optional;
import org.wythe.calc.Expr;
import org.wythe.schedule.Working;

/** All that acts on a metre of wall, before any load case. */
record Actions(Profile wall, Soil soil, Optional<Groundwater> water, Optional<Parapet> parapet, Weights weights) {
    static Actions work(Working w, Profile wall, Rules rules) {
        Soil soil = Soil.work(w, wall, rules.earth());
        return new Actions(
                wall, soil, Groundwater.work(w, wall), Parapet.work(w, wall, rules), Weights.work(w, wall, soil));
    }

    static Expr factored(double factor, Expr load) {
        return factor == 1 ? load : of(factor).times(load);
    }

    /** A sum of one term that is always there, and others that may not be. */
    @SafeVarargs
    static Expr total(Expr first, Optional<? extends Expr>... others) {
        Expr sum = first;
        for (Optional<? extends Expr> other : others) {
            sum = other.isPresent() ? sum.plus(other.get()) : sum;
        }
        return sum;
    }

    static Expr less(Expr first, Optional<? extends Expr> other) {
        return other.map(first::minus).orElse(first);
    }
}
