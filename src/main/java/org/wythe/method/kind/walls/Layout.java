package org.wythe.method.kind.walls;

import static org.wythe.method.shared.WallInputs.LENGTH;
import static org.wythe.schedule.Home.SCHEDULE;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wythe.calc.Step;
import org.wythe.method.shared.Edge;
import org.wythe.method.shared.Edges;
import org.wythe.method.shared.Face;
import org.wythe.method.shared.Gable;
import org.wythe.method.shared.Gap;
import org.wythe.method.shared.Opening;
import org.wythe.method.shared.Support;
import org.wythe.method.standard.as1170.Stance;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.OutsideMethod;
import org.wythe.schedule.Working;
import org.wythe.units.Unit;

/**
 * A wall's supports and openings.
 *
 * @param height its greatest
 * @param panel its face, where its length matters
 */
record Layout(Support support, Edges edges, int spans, Step height, Optional<Face> panel) {
    static final NumberColumn SPANS = SCHEDULE.number("Spans", "n", Unit.RATIO, 1, 20, "number of equal vertical spans")
            .whole()
            .orElse(1);

    static Layout of(Working w) {
        Support support = w.choice(Support.COLUMN);
        if (support == Support.PANEL) {
            return of(Face.of(w));
        }
        if (Opening.any(w)) {
            throw new OutsideMethod("Openings are covered only where the Support is panel. Its sides may be free.");
        }
        Stream.of(Edge.LEFT, Edge.RIGHT).forEach(side -> w.notNeeded(side, "Only a panel counts on its sides."));
        requireHeld(w, Edge.BOTTOM, support);
        if (support == Support.FREE_STANDING) {
            w.notNeeded(Edge.TOP, "A free-standing wall's top is free.");
            return new Layout(
                    support,
                    new Edges(Edge.FREE, Edge.FIXED, Edge.FREE, Edge.FREE),
                    1,
                    Gable.tallest(w),
                    Optional.empty());
        }
        requireHeld(w, Edge.TOP, support);
        return new Layout(
                support,
                new Edges(Edge.SIMPLE, Edge.SIMPLE, Edge.FREE, Edge.FREE),
                (int) w.relyOn(w.input(SPANS)).value(),
                Gable.tallest(w),
                Optional.empty());
    }

    static Layout of(Face face) {
        return new Layout(Support.PANEL, face.edges(), 1, face.height(), Optional.of(face));
    }

    boolean isFreeStanding() {
        return support == Support.FREE_STANDING;
    }

    boolean isPanel() {
        return support == Support.PANEL;
    }

    List<Opening> openings() {
        return panel.map(Face::openings).orElse(List.of());
    }

    List<Gap> gaps() {
        return Gap.of(openings());
    }

    Stance stance() {
        return isFreeStanding()
                ? Stance.FREE_STANDING
                : edges.top().isHeld() ? Stance.HELD_TOP : Stance.PANEL_WITH_FREE_TOP;
    }

    /** Asks for the Length, if it has not been read. */
    Face face(Working w) {
        return panel.orElseGet(() -> new Face(w.input(LENGTH), height, edges, List.of()));
    }

    /** Whether a panel could stand without its sides. */
    boolean spansOneWayToo() {
        return isPanel() && (edges.heldLevel() == 2 || (!edges.top().isHeld() && edges.bottom() == Edge.FIXED));
    }

    /** The same wall without its sides. */
    Layout oneWay() {
        boolean held = edges.top().isHeld();
        return new Layout(
                held ? Support.VERTICAL_SPAN : Support.FREE_STANDING, Edges.ofStrip(held), spans, height, panel);
    }

    private static void requireHeld(Working w, ChoiceColumn<Edge> column, Support support) {
        if (!w.has(column)) {
            return;
        }
        Edge edge = w.choice(column);
        if (!edge.isHeld()) {
            throw w.fault(
                    column,
                    column.name() + " is free, but the Support is " + support.label() + ". Change one of them.");
        }
        if (edge == Edge.FIXED && support == Support.VERTICAL_SPAN) {
            w.assume("A vertical span is taken as simply supported, even where an edge is fixed.");
        }
    }
}
