package org.wythe.method.kind.shapes;

import static org.wythe.calc.Draughting.at;
import static org.wythe.calc.Expr.of;
import static org.wythe.method.shared.WallInputs.THICKNESS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.wythe.calc.Citation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Draughting;
import org.wythe.calc.Drawing.Point;
import org.wythe.calc.Step;
import org.wythe.schedule.Working;

/** A leaf that steps from front to back at each return. */
record Crenelated(Step leaf, Step depth, Step spacing) implements Plan {
    private static final Citation SOURCE = Shapes.THOMAS.at("Section 8");

    static Crenelated sized(Working w, Step depth, Step spacing) {
        if (w.input(THICKNESS).exceeds(spacing)) {
            throw new Dimensions(w)
                    .contradiction(Dimensions.SPACING, "The spacing is less than a return's thickness", THICKNESS);
        }
        return new Crenelated(w.input(THICKNESS), depth, spacing);
    }

    @Override
    public Shape shape() {
        return Shape.CRENELATED;
    }

    @Override
    public Derivation usage(Working w, Step m) {
        return SOURCE.formula(of(1).plus(m.minus(1).over(new Dimensions(w).leaves(spacing))));
    }

    @Override
    public Derivation stiffness(Working w, Step m, Step u) {
        Step n = new Dimensions(w).leaves(spacing);
        return SOURCE.formula(m.pow(3)
                .plus(n.minus(1).times(of(1).plus(of(3).times(m.minus(1).squared()))))
                .over(n));
    }

    @Override
    public double repeat() {
        return 2 * spacing.value();
    }

    @Override
    public List<Point> outline(int repeats) {
        List<Point> points = face(repeats, 1, 0);
        List<Point> back = face(repeats, -1, leaf.value());
        Collections.reverse(back);
        points.addAll(back);
        return points;
    }

    /** Each return holds half a bay of the leaf at either end. */
    @Override
    public Optional<Junction> junction(Working w) {
        return Optional.of(new Junction(
                leaf,
                spacing.minus(leaf),
                spacing.times(leaf).times(depth.minus(leaf)).over(4)));
    }

    @Override
    public void dimension(Draughting paper, double scale) {
        paper.dimension(at(0.25 * repeat() * scale, 0), at(0.75 * repeat() * scale, 0), -12, spacing);
    }

    /** One face, which passes each return on one side or the other. */
    private List<Point> face(int repeats, int side, double front) {
        double back = front + depth.value() - leaf.value();
        List<Point> points = new ArrayList<>(List.of(at(0, front)));
        for (int i = 0; i < repeats; i++) {
            double out = (i + 0.25) * repeat() + side * leaf.value() / 2;
            double in = (i + 0.75) * repeat() - side * leaf.value() / 2;
            points.addAll(List.of(at(out, front), at(out, back), at(in, back), at(in, front)));
        }
        points.add(at(repeats * repeat(), front));
        return points;
    }
}
