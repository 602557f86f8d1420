package org.wythe.method.kind.shapes;

import static org.wythe.calc.Citation.GEOMETRY;
import static org.wythe.calc.Draughting.at;
import static org.wythe.calc.Expr.of;
import static org.wythe.method.shared.WallInputs.THICKNESS;
import static org.wythe.schedule.Home.SCHEDULE;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.MM;
import static org.wythe.units.Unit.RATIO;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wythe.calc.Citation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Draughting;
import org.wythe.calc.Drawing.Point;
import org.wythe.calc.Expr;
import org.wythe.calc.Step;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;

/** A leaf with buttresses on one side: a row of T-sections. */
record Buttressed(Step leaf, Step depth, Step spacing, Step width) implements Plan {
    private static final Citation SOURCE = Shapes.THOMAS.at("Section 7");

    static final NumberColumn WIDTH = SCHEDULE.number("Buttress width", "b", MM, 20, 3000, "width of a buttress")
            .advising("If blank, the Thickness.");
    static final NumberColumn SHARE =
            result(Ratios.TOPIC, "r_buttress", "r", RATIO, 0, 1, "share of the length that is buttress");
    static final NumberColumn CENTROID = result(
            Ratios.TOPIC, "y_centroid", "y", RATIO, 0.5, 100, "distance of the centroid from the flat face, in leaves");

    static Buttressed sized(Working w, Step depth, Step spacing) {
        Step width = w.input(WIDTH, w.input(THICKNESS));
        if (width.exceeds(spacing)) {
            throw new Dimensions(w)
                    .contradiction(
                            Dimensions.SPACING,
                            "The spacing is less than the buttress's width",
                            w.has(WIDTH) ? WIDTH : THICKNESS);
        }
        return new Buttressed(w.input(THICKNESS), depth, spacing, width);
    }

    @Override
    public Shape shape() {
        return Shape.BUTTRESSED;
    }

    @Override
    public Derivation usage(Working w, Step m) {
        return SOURCE.formula(of(1).plus(share(w).times(m.minus(1))));
    }

    @Override
    public Derivation stiffness(Working w, Step m, Step u) {
        Step y = w.step(
                CENTROID,
                () -> GEOMETRY.formula(
                        of(1).plus(share(w).times(m.squared().minus(1))).over(of(2).times(u))));
        return SOURCE.formula(of(4).times(of(1).plus(share(w).times(m.pow(3).minus(1))))
                        .minus(of(12).times(u).times(y.squared())))
                .because("a T-section");
    }

    @Override
    public Derivation strength(Working w, Step m, Step stiffness) {
        return SOURCE.formula(stiffness.over(of(2).times(m.minus(w.input(CENTROID)))))
                .because("to the buttress's tip, the weaker face");
    }

    @Override
    public double repeat() {
        return spacing.value();
    }

    @Override
    public List<Point> outline(int repeats) {
        List<Point> points = new ArrayList<>(List.of(
                at(repeats * repeat(), leaf.value()), at(repeats * repeat(), 0), at(0, 0), at(0, leaf.value())));
        for (int i = 0; i < repeats; i++) {
            double left = (i + 0.5) * repeat() - width.value() / 2;
            double right = left + width.value();
            points.addAll(List.of(
                    at(left, leaf.value()),
                    at(left, depth.value()),
                    at(right, depth.value()),
                    at(right, leaf.value())));
        }
        return points;
    }

    @Override
    public Optional<Junction> junction(Working w) {
        return Optional.of(new Junction(
                width,
                spacing.minus(width),
                spacing.times(leaf.squared()).times(w.input(CENTROID).minus(0.5))));
    }

    @Override
    public Optional<Expr> offset(Working w) {
        return Optional.of(depth.over(2).minus(w.input(CENTROID).times(leaf)));
    }

    @Override
    public void dimension(Draughting paper, double scale) {
        paper.dimension(at(0.5 * repeat() * scale, 0), at(1.5 * repeat() * scale, 0), -12, spacing);
        double left = (0.5 * repeat() - width.value() / 2) * scale;
        paper.dimension(
                at(left, depth.value() * scale), at(left + width.value() * scale, depth.value() * scale), 10, width);
    }

    private Step share(Working w) {
        return w.step(SHARE, () -> GEOMETRY.formula(width.over(spacing)));
    }
}
