package org.wythe.method.standard.as3700;

import java.util.Optional;
import org.wythe.calc.Expr;
import org.wythe.calc.Step;
import org.wythe.method.shared.Edge;

/**
 * What holds a section against buckling.
 *
 * @param height between lateral supports
 * @param thickness across the axis of buckling
 * @param isRefined whether the simple rules do not cover it, as for a panel or a pier
 * @param sides empty where no side is held
 */
public record Restraint(Edge top, Edge bottom, Step height, Step thickness, boolean isRefined, Optional<Sides> sides) {

    /** The held sides, one or two, of a length of wall. */
    public record Sides(int held, Expr length) {}
}
