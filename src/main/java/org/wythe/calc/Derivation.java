package org.wythe.calc;

import org.wythe.units.Quantity;

/**
 * How a step gets its value.
 *
 * @param expr a constant, unless the origin is a formula
 * @param basis the case that applies, in words, or ""
 */
public record Derivation(Origin origin, Expr expr, Citation citation, String basis) {
    /** A value that no formula made, with the cell or other place that it came from. */
    public static Derivation stated(Origin origin, Quantity value, String place) {
        return new Derivation(origin, new Expr.Constant(value), Source.FIRST_PRINCIPLES.at(place), "");
    }

    /** A value that was found by trying the wall with each in turn. */
    public static Derivation searched(Quantity value) {
        return stated(Origin.SEARCH, value, "Search");
    }

    public Derivation because(String reason) {
        return new Derivation(origin, expr, citation, reason);
    }
}
