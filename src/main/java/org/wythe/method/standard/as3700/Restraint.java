package org.wythe.method.standard.as3700;

import java.util.Optional;
import org.wythe.calc.Expr;
import org.wythe.calc.Step;
import org.wythe.method.shared.Edge;

/**
 * What holds a wall against buckling.
 *
 * @param height between lateral supports
 * @param isPanel whether it spans two ways, which the simple rules do not cover
 * @param sides empty where no side is held
 */
public record Restraint(Edge top, Edge bottom, Step height, boolean isPanel, Optional<Sides> sides) {
    /** The held sides, one or two, of a length of wall. */
    public record Sides(int held, Expr length) {}
}
