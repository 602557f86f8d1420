package org.wythe.method.shared;

import java.util.ArrayList;
import java.util.List;
import org.wythe.calc.Expr;

/** A full-height break in a panel: one opening, or several that stand over one another. */
public record Gap(Expr left, Expr right, Expr width) {
    /** The gaps that openings make, when those are given from left to right. */
    public static List<Gap> of(List<Opening> openings) {
        List<Gap> gaps = new ArrayList<>();
        for (Opening opening : openings) {
            Gap last = gaps.isEmpty() ? null : gaps.get(gaps.size() - 1);
            if (last == null || opening.left().exceeds(last.right)) {
                gaps.add(new Gap(opening.left(), opening.right(), opening.width()));
            } else if (opening.right().exceeds(last.right)) {
                gaps.set(
                        gaps.size() - 1,
                        new Gap(last.left, opening.right(), opening.right().minus(last.left)));
            }
        }
        return List.copyOf(gaps);
    }
}
