package org.wythe.schedule;

import org.wythe.calc.Citation;
import org.wythe.calc.Expr;

/**
 * One combination of actions, by the factor on each.
 *
 * @param scope in which its steps are worked
 * @param lateral the share of the design wind or earthquake that acts
 */
public record LoadCase(Scope scope, double permanent, double imposed, double lateral, Citation citation) {

    /** As "0.9G + W". */
    public String name() {
        return scope.loadCase();
    }

    public Expr dead(Expr load) {
        return times(permanent, load);
    }

    /** The design value of a permanent and an imposed load, or of their moments. */
    public Expr vertical(Expr dead, Expr live) {
        return imposed == 0 ? dead(dead) : dead(dead).plus(times(imposed, live));
    }

    /** Its share of a design pressure, or of what that causes. */
    public Expr lateral(Expr design) {
        return times(lateral, design);
    }

    private static Expr times(double factor, Expr load) {
        return factor == 1 ? load : Expr.of(factor).times(load);
    }
}
