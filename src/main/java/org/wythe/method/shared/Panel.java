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
import org.wythe.schedule.Scope;
import org.wythe.schedule.Working;

/** A rectangular panel of one leaf or two. */
public record Panel(Step length, Step height, Edges edges, List<Opening> openings, List<Leaf> leaves) {
    /** Reads it, and adds its sketch. */
    public static Panel of(Working w) {
        w.require(List.of(LENGTH, HEIGHT, THICKNESS));
        Panel panel = of(Face.of(w), Leaf.of(w));
        if (w.isProbe()) {
            // A plain panel asks for the same inputs, and needs no linear programme.
            return of(
                    new Face(
                            panel.length,
                            panel.height,
                            new Edges(Edge.SIMPLE, Edge.SIMPLE, Edge.SIMPLE, Edge.SIMPLE),
                            List.of()),
                    panel.leaves);
        }
        Sketch.of(panel).add();
        if (!panel.edges.canStand() && !Bays.areEntered(w)) {
            throw new OutsideMethod(
                    "These supports cannot hold the panel. It needs two held edges, or one that is fixed.");
        }
        if (panel.isCavityWall()) {
            w.assume("The leaves are tied and share the same supports. The inner alone carries vertical load.");
        }
        if (panel.edges.count(Edge.FIXED) > 0) {
            w.assume("A fixed edge carries the masonry's full moment, so no movement joint runs along it.");
        }
        if (!panel.openings.isEmpty()) {
            w.assume("A door or window has no strength. It passes its load to the edges that it"
                    + " spans to; one that spans to none takes no load."
                    + " The masonry under an opening carries only its own weight.");
            w.notChecked("Lintels, and doors, windows and their fixings.");
        }
        return panel;
    }

    public static Panel of(Face face, List<Leaf> leaves) {
        return new Panel(face.length(), face.height(), face.edges(), face.openings(), leaves);
    }

    public Face face() {
        return new Face(length, height, edges, openings);
    }

    /** The same leaves, in a load case or another way of standing. */
    public Panel in(Scope scope) {
        return of(face(), leaves.stream().map(leaf -> leaf.in(scope)).toList());
    }

    public Panel with(Edges other) {
        return of(face().with(other), leaves);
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
        List<Expr> doors = openings.stream()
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
        Stream.<Expr>concat(
                        Stream.of(length, height),
                        openings.stream()
                                .flatMap(opening ->
                                        Stream.of(opening.left(), opening.sill(), opening.width(), opening.height())))
                .flatMap(size -> size.operands().stream())
                .forEach(inner().w()::relyOn);
    }
}
