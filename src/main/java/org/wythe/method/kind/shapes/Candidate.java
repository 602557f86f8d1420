package org.wythe.method.kind.shapes;

import static org.wythe.calc.Expr.of;
import static org.wythe.method.shared.WallInputs.THICKNESS;
import static org.wythe.schedule.Home.SCHEDULE;
import static org.wythe.units.Unit.M;
import static org.wythe.units.Unit.MM;
import static org.wythe.units.Unit.RATIO;

import java.util.ArrayList;
import java.util.List;
import org.wythe.calc.Derivation;
import org.wythe.calc.Step;
import org.wythe.method.shared.yieldline.Minimum;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;
import org.wythe.units.Quantity;

/**
 * A plan in whole bricks, in metres.
 *
 * @param size the spacing, or a wavy wall's radius
 */
record Candidate(Shape shape, double depth, double size) {
    static final NumberColumn DEEPEST = SCHEDULE.number(
                    "Greatest depth", "D_max", MM, 20, 3000, "greatest depth that a search may use")
            .advising("If blank, five leaves.");
    static final NumberColumn MOST_BRICKS = SCHEDULE.number(
                    "Greatest spacing",
                    "n_max",
                    RATIO,
                    1,
                    40,
                    "most bricks in a spacing, or along an arc, that a search may use")
            .advising("The source goes no further than 10.")
            .whole()
            .orElse(10);

    /** A wave's depth and radius go in steps of this. */
    private static final double CENTIMETRE = 0.01;

    /** Depths are in whole leaves, and spacings and arcs in whole bricks. */
    static List<Candidate> all(Working w, Shape shape) {
        double leaf = w.input(THICKNESS).value();
        Step deepest = w.relyOn(w.input(DEEPEST, of(5).times(w.input(THICKNESS))));
        if (w.input(THICKNESS).exceeds(deepest)) {
            throw new Dimensions(w).contradiction(DEEPEST, "The greatest depth is less than the thickness", THICKNESS);
        }
        double pitch = new Bricks(w).pitch().value();
        double step =
                shape == Shape.WAVY ? CENTIMETRE : new Bricks(w).leafPitch().value();
        List<Candidate> all = new ArrayList<>();
        for (int k = shape == Shape.PLAIN ? 0 : 1; leaf + k * step <= deepest.value() + 1e-9; k++) {
            double depth = leaf + k * step;
            for (int bricks = 1;
                    bricks
                            <= (shape == Shape.PLAIN
                                    ? 1
                                    : w.relyOn(w.input(MOST_BRICKS)).value());
                    bricks++) {
                double size = shape == Shape.WAVY ? radius(depth - leaf, bricks * pitch) : bricks * pitch;
                if (!Double.isNaN(size)) {
                    all.add(new Candidate(shape, depth, size));
                }
            }
        }
        return all;
    }

    /**
     * Of an arc of a length whose wave rises so far from crest to crest, or NaN where that takes more than a
     * semicircle.
     */
    private static double radius(double rise, double arc) {
        double half = Minimum.between(0, Math.PI / 2, theta -> Math.abs(arc * (1 - Math.cos(theta)) / theta - rise));
        return half > 1.57 ? Double.NaN : Math.round(arc / (2 * half) / CENTIMETRE) * CENTIMETRE;
    }

    /** Takes its sizes in place of any that the row has. */
    Plan plan(Working w) {
        w.found(Shape.COLUMN, shape);
        Step deep = found(w, Dimensions.DEPTH, depth);
        return switch (shape) {
            case PLAIN -> new Plain(w.input(THICKNESS), deep);
            case BUTTRESSED -> Buttressed.sized(w, deep, found(w, Dimensions.SPACING, size));
            case CRENELATED -> Crenelated.sized(w, deep, found(w, Dimensions.SPACING, size));
            case WAVY -> {
                found(w, Wavy.RADIUS, size);
                yield Wavy.of(w, List.of(Wavy.RADIUS, Dimensions.DEPTH), w::found);
            }
        };
    }

    /** As it would be typed into a row. */
    String describe() {
        String deep = "Depth " + new Quantity(depth, MM);
        return shape == Shape.PLAIN
                ? deep
                : deep
                        + (shape == Shape.WAVY
                                ? ", Radius " + new Quantity(size, M)
                                : ", Spacing " + new Quantity(size, MM));
    }

    private static Step found(Working w, NumberColumn column, double metres) {
        return w.found(column, Derivation.searched(new Quantity(Math.rint(metres * 1e6) / 1e6, column.unit())));
    }
}
