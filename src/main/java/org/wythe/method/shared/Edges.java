package org.wythe.method.shared;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.Column;
import org.wythe.schedule.Working;

/** The supports of a panel. */
public record Edges(Edge top, Edge bottom, Edge left, Edge right) {
    /** Of a wall with no held side: a simple span under a held top, or else a cantilever. */
    public static Edges ofStrip(boolean topHeld) {
        return new Edges(topHeld ? Edge.SIMPLE : Edge.FREE, topHeld ? Edge.SIMPLE : Edge.FIXED, Edge.FREE, Edge.FREE);
    }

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

    public Edges withSides(Edge first, Edge second) {
        return new Edges(top, bottom, first, second);
    }

    public Edges withBottom(Edge edge) {
        return new Edges(top, edge, left, right);
    }

    /** Whether it stands on a fixed base alone. */
    public boolean isCantilever() {
        return bottom == Edge.FIXED && count(Edge.FREE) == 3;
    }

    /** It needs two held edges, or one that is fixed. */
    public boolean canStand() {
        return count(Edge.FREE) < 3 || count(Edge.FIXED) > 0;
    }

    /** Warns of the edges that are taken as simple supports because they are blank. */
    public static void warnOfBlanks(Working w) {
        List<ChoiceColumn<Edge>> blank = Stream.of(Edge.TOP, Edge.BOTTOM, Edge.LEFT, Edge.RIGHT)
                .filter(column -> !w.has(column))
                .toList();
        if (!blank.isEmpty()) {
            w.warn(
                    blank.get(0),
                    "An edge that is not described is taken as a simple support: "
                            + String.join(", ", blank.stream().map(Column::name).toList()) + ".");
        }
    }
}
