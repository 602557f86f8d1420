package org.wythe.method.shared;

import static org.wythe.method.shared.WallInputs.HEIGHT;
import static org.wythe.method.shared.WallInputs.LENGTH;
import static org.wythe.method.shared.WallInputs.THICKNESS;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wythe.calc.Expr;
import org.wythe.calc.Step;
import org.wythe.schedule.OutsideMethod;
import org.wythe.schedule.Working;

/** A rectangular panel of one leaf or two. */
public record Panel(Step length, Step height, Edges edges, List<Opening> openings, List<Leaf> leaves) {
    /** Reads it, and adds its sketch. */
    public static Panel of(Working w) {
        w.require(List.of(LENGTH, HEIGHT, THICKNESS));
        Panel panel = new Panel(w.input(LENGTH), w.input(HEIGHT), Edges.of(w), Opening.of(w), Leaf.of(w));
        Sketch.of(panel).add();
        if (panel.edges.count(Edge.FREE) == 4
                || (panel.edges.count(Edge.FREE) == 3 && panel.edges.count(Edge.FIXED) == 0)) {
            throw new OutsideMethod(
                    "These supports cannot hold the panel. It needs two held edges, or one that is fixed.");
        }
        if (panel.isCavityWall()) {
            w.assume("The leaves are tied and share the same supports. Their lateral capacities"
                    + " add, and the inner alone carries vertical load.");
        }
        if (panel.edges.count(Edge.FIXED) > 0) {
            w.assume("A fixed edge carries the masonry's full moment, so no damp-proof"
                    + " sheet or movement joint runs along it.");
        }
        if (!panel.openings.isEmpty()) {
            w.assume("A door or window has no strength. It passes its load to the edges that it"
                    + " spans to; one that spans to none takes no load."
                    + " Vertical stress is taken as in a wall without openings.");
            w.notChecked("Lintels, and doors, windows and their fixings.");
        }
        return panel;
    }

    public Leaf inner() {
        return leaves.get(0);
    }

    public boolean isCavityWall() {
        return leaves.size() > 1;
    }

    /** Adds up something over the leaves. */
    public Expr sum(Function<Leaf, Expr> ofLeaf) {
        return Expr.sum(leaves.stream().map(ofLeaf).toList());
    }

    /** A shear for each metre of the base, borne by the part of it that is not doorway. */
    public Expr besideDoorways(Expr shear) {
        List<Step> doors = openings.stream()
                .filter(opening -> opening.sill().value() == 0)
                .map(Opening::width)
                .toList();
        if (doors.isEmpty()) {
            return shear;
        }
        if (!length.exceeds(Expr.sum(doors))) {
            throw new OutsideMethod("Doorways take up the whole base, so no masonry is left to carry its shear.");
        }
        return shear.times(length.over(length.minus(Expr.sum(doors))));
    }

    /** For a search, which takes the sizes as plain numbers. */
    public void relyOnSizes() {
        Stream.concat(
                        Stream.of(length, height),
                        openings.stream()
                                .flatMap(opening ->
                                        Stream.of(opening.left(), opening.sill(), opening.width(), opening.height())))
                .forEach(inner().w()::relyOn);
    }
}
