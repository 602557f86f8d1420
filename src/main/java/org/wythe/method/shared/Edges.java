package org.wythe.method.shared;

import java.util.Collections;
import java.util.List;
import org.wythe.schedule.Working;

/** The supports of a panel. */
public record Edges(Edge top, Edge bottom, Edge left, Edge right) {
    public static Edges of(Working w) {
        return new Edges(w.choice(Edge.TOP), w.choice(Edge.BOTTOM), w.choice(Edge.LEFT), w.choice(Edge.RIGHT));
    }

    public boolean bothSidesHeld() {
        return left.isHeld() && right.isHeld();
    }

    /** How many of the top and the bottom are held. */
    public int heldLevel() {
        return (top.isHeld() ? 1 : 0) + (bottom.isHeld() ? 1 : 0);
    }

    public int heldSides() {
        return (left.isHeld() ? 1 : 0) + (right.isHeld() ? 1 : 0);
    }

    public int count(Edge edge) {
        return Collections.frequency(List.of(top, bottom, left, right), edge);
    }
}
