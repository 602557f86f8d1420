package org.wythe.method.kind.walls;

import static org.wythe.schedule.Home.SCHEDULE;

import java.util.List;
import org.wythe.method.shared.Edge;
import org.wythe.method.shared.Edges;
import org.wythe.method.shared.Gap;
import org.wythe.method.shared.Opening;
import org.wythe.method.shared.WallInputs;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.OutsideMethod;
import org.wythe.schedule.Working;
import org.wythe.units.Unit;

/** A wall's supports and openings. */
record Layout(Support support, Edges edges, int spans, List<Opening> openings, List<Gap> gaps) {
    static final ChoiceColumn<Support> SUPPORT = SCHEDULE.choice(
                    "Support", Support.class, "way in which the wall is held")
            .advising("A vertical span is held at top and bottom. A panel is held along its edges.");
    static final NumberColumn SPANS = SCHEDULE.number("Spans", "n", Unit.RATIO, 1, 20, "number of equal vertical spans")
            .whole()
            .orElse(1);

    static Layout of(Working w) {
        Support support = w.choice(SUPPORT);
        if (support == Support.PANEL) {
            w.require(List.of(WallInputs.LENGTH));
            List<Opening> openings = Opening.of(w);
            return new Layout(support, Edges.of(w), 1, openings, Gap.of(openings));
        }
        if (Opening.any(w)) {
            throw new OutsideMethod("Openings are covered only where the Support is panel.");
        }
        if (support == Support.FREE_STANDING) {
            requireHeld(w, Edge.BOTTOM, support);
            return new Layout(support, new Edges(Edge.FREE, Edge.FIXED, Edge.FREE, Edge.FREE), 1, List.of(), List.of());
        }
        requireHeld(w, Edge.TOP, support);
        requireHeld(w, Edge.BOTTOM, support);
        int spans = (int) w.relyOn(w.input(SPANS)).value();
        return new Layout(
                support, new Edges(Edge.SIMPLE, Edge.SIMPLE, Edge.FREE, Edge.FREE), spans, List.of(), List.of());
    }

    boolean isFreeStanding() {
        return support == Support.FREE_STANDING;
    }

    boolean isPanel() {
        return support == Support.PANEL;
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
