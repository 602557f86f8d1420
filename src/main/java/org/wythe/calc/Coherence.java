package org.wythe.calc;

import org.wythe.units.Unit;
import org.wythe.units.UnitSystem;

/**
 * Chooses the units in which a step's numbers are put in, so that the printed line can be keyed into a calculator as
 * it stands. It prefers the units of an empirical formula, then those of the result, then those of most operands.
 */
final class Coherence {
    private static final int OPERAND = 1;
    private static final int RESULT = 100;
    private static final int EMPIRICAL = 1_000;
    private static final int IMPOSSIBLE = 1_000_000;

    private Coherence() {}

    static UnitSystem of(Step step) {
        UnitSystem[] systems = UnitSystem.values();
        UnitSystem best = systems[0];
        int least = Integer.MAX_VALUE;
        for (UnitSystem system : systems) {
            int cost = cost(step.term().unit(), system, RESULT);
            if (cost < least) {
                cost += cost(step.derivation().expr(), system);
            }
            if (cost < least) {
                best = system;
                least = cost;
            }
        }
        return best;
    }

    private static int cost(Expr expr, UnitSystem system) {
        if (expr instanceof Step step) {
            return cost(step.term().unit(), system, OPERAND);
        }
        if (expr instanceof Expr.Constant constant) {
            return cost(constant.quantity().unit(), system, OPERAND);
        }
        if (expr instanceof Expr.InUnit) {
            return 0;
        }
        int cost = expr instanceof Expr.WithUnit empirical ? cost(empirical.unit(), system, EMPIRICAL) : 0;
        for (Expr child : expr.children()) {
            cost += cost(child, system);
        }
        return cost;
    }

    private static int cost(Unit unit, UnitSystem system, int ofChanging) {
        if (!system.covers(unit)) {
            return IMPOSSIBLE;
        }
        return system.counterpart(unit) == unit ? 0 : ofChanging;
    }
}
