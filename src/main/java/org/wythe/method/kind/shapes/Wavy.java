package org.wythe.method.kind.shapes;

import static org.wythe.calc.Citation.GEOMETRY;
import static org.wythe.calc.Draughting.at;
import static org.wythe.method.kind.shapes.Dimensions.DEPTH;
import static org.wythe.method.kind.shapes.Dimensions.TOPIC;
import static org.wythe.method.shared.WallInputs.THICKNESS;
import static org.wythe.schedule.Home.SCHEDULE;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.DEG;
import static org.wythe.units.Unit.M;
import static org.wythe.units.Unit.RAD;
import static org.wythe.units.Unit.RATIO;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wythe.calc.Citation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Draughting;
import org.wythe.calc.Drawing.Point;
import org.wythe.calc.Expr;
import org.wythe.calc.Step;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;
import org.wythe.units.Quantity;

/** Equal circular arcs that bend each way in turn. */
record Wavy(Step leaf, Step depth, Step radius, Step angle, Step wavelength, Step half) implements Plan {
    private static final Citation SOURCE = Shapes.THOMAS.at("Appendix");
    private static final double AGREEMENT = 0.01;
    private static final int CHORDS = 24;

    static final NumberColumn RADIUS = result(TOPIC, "radius", "R", M, 0.1, 100, "radius of an arc's centre line")
            .advising("Any two of Depth, Radius, Arc angle and Wavelength fix a wavy wall.")
            .offeredAs("Radius", SCHEDULE);
    static final NumberColumn WAVELENGTH = result(
                    TOPIC, "wavelength", "W", M, 0.2, 100, "length of two arcs along the wall's axis")
            .offeredAs("Wavelength", SCHEDULE);
    static final NumberColumn ANGLE =
            result(TOPIC, "arc_angle", "φ_a", DEG, 1, 180, "angle of one arc").offeredAs("Arc angle", SCHEDULE);
    static final NumberColumn HALF = result(TOPIC, "theta", "θ", RAD, 0.005, 1.58, "half the arc's angle");
    static final NumberColumn BRICK_ANGLE =
            result(TOPIC, "brick_angle", "δ", DEG, 0, 180, "angle between one brick and the next");
    static final NumberColumn SPREAD =
            result(TOPIC, "e_arc", "e", RATIO, 0, 1.1, "spread of an arc about the wall's axis");

    private static final List<NumberColumn> SIZES = List.of(RADIUS, ANGLE, DEPTH, WAVELENGTH);

    /** The first two sizes that the row has fix the plan, and any more must agree. */
    static Wavy entered(Working w) {
        List<NumberColumn> given = SIZES.stream().filter(w::has).toList();
        if (given.size() < 2) {
            throw w.lacks(
                    given.isEmpty() || !w.has(DEPTH) ? DEPTH : RADIUS,
                    "A wavy wall needs two of Depth, Radius, Arc angle and Wavelength. Enter another.");
        }
        if (w.has(DEPTH) && !new Dimensions(w).depth().exceeds(w.input(THICKNESS))) {
            throw new Dimensions(w).contradiction(DEPTH, "A wavy wall must be deeper than it is thick", THICKNESS);
        }
        return of(w, given.subList(0, 2), (column, derivation) -> {
            if (w.has(column)
                    && Math.abs(w.input(column).value() / derivation.expr().value() - 1) > AGREEMENT) {
                throw w.fault(
                        column,
                        "These sizes disagree: " + w.cells(SIZES) + ". The first two make " + column.name() + " "
                                + new Quantity(derivation.expr().value(), column.unit()) + ". Enter only two.");
            }
            return w.found(column, derivation);
        });
    }

    /** From two sizes. The others are derived, and handed on to be recorded. */
    static Wavy of(Working w, List<NumberColumn> known, BiFunction<NumberColumn, Derivation, Step> derived) {
        Step t = w.input(THICKNESS);
        BiFunction<NumberColumn, Supplier<Expr>, Step> size = (column, formula) ->
                known.contains(column) ? w.input(column) : derived.apply(column, SOURCE.formula(formula.get()));
        Supplier<Expr> rise = () -> w.input(DEPTH).minus(t);
        Expr half;
        if (known.contains(ANGLE)) {
            half = w.input(ANGLE).over(2);
        } else if (!known.contains(RADIUS)) {
            half = Expr.of(2)
                    .times(Expr.of(2)
                            .times(rise.get())
                            .over(w.input(WAVELENGTH))
                            .atan());
        } else {
            half = known.contains(DEPTH)
                    ? Expr.of(1)
                            .minus(rise.get().over(Expr.of(2).times(w.input(RADIUS))))
                            .acos()
                    : w.input(WAVELENGTH)
                            .over(Expr.of(4).times(w.input(RADIUS)))
                            .asin();
        }
        if (!(half.value() <= Math.PI / 2 + 1e-9)) {
            throw new Dimensions(w)
                    .contradiction(known.get(0), "No arc of a semicircle or less has these sizes", known.get(1));
        }
        Step theta = w.found(HALF, GEOMETRY.formula(half));
        Expr versine = Expr.of(1).minus(theta.cos());
        Step radius = size.apply(
                RADIUS,
                () -> known.contains(DEPTH)
                        ? rise.get().over(Expr.of(2).times(versine))
                        : w.input(WAVELENGTH).over(Expr.of(4).times(theta.sin())));
        if (!radius.exceeds(t)) {
            throw new Dimensions(w)
                    .contradiction(
                            known.get(0), "The radius is no more than the leaf's thickness", known.get(1), THICKNESS);
        }
        Wavy wavy = new Wavy(
                t,
                size.apply(DEPTH, () -> t.plus(Expr.of(2).times(radius).times(versine))),
                radius,
                size.apply(ANGLE, () -> Expr.of(2).times(theta)),
                size.apply(WAVELENGTH, () -> Expr.of(4).times(radius).times(theta.sin())),
                theta);
        w.answer(w.step(
                BRICK_ANGLE,
                () -> Shapes.THOMAS
                        .at("Section 9")
                        .formula(new Bricks(w).length().over(radius))));
        Stream.of(wavy.depth, wavy.angle, wavy.wavelength).forEach(w::answer);
        return wavy;
    }

    @Override
    public Shape shape() {
        return Shape.WAVY;
    }

    @Override
    public Derivation usage(Working w, Step m) {
        return SOURCE.formula(half.over(half.sin()));
    }

    @Override
    public Derivation stiffness(Working w, Step m, Step u) {
        Step e = w.step(
                SPREAD,
                () -> SOURCE.formula(Expr.of(1)
                        .minus(Expr.of(3).times(half.sin()).times(half.cos()).over(half))
                        .plus(Expr.of(2).times(half.cos().squared()))));
        return SOURCE.formula(u.times(
                Expr.of(1).plus(Expr.of(6).times(radius.over(leaf).squared()).times(e))));
    }

    @Override
    public double repeat() {
        return wavelength.value();
    }

    @Override
    public List<Point> outline(int repeats) {
        List<Point> points = face(repeats, 1);
        List<Point> back = face(repeats, -1);
        Collections.reverse(back);
        points.addAll(back);
        return points;
    }

    @Override
    public void dimension(Draughting paper, double scale) {
        paper.dimension(at(0, 0), at(repeat() * scale, 0), -12, wavelength);
    }

    @Override
    public void setOut(Working w) {
        new SettingOut(this).add(w);
    }

    /** The centre of an arc. Even ones bulge to the front, and the first has its crest at the origin. */
    Point centre(int arc) {
        double outer = radius.value() + leaf.value() / 2;
        return at(arc * repeat() / 2, arc % 2 == 0 ? outer : depth.value() - outer);
    }

    /** The radius of an arc's front face, for a side of 1, or of its back face, for −1. */
    double faceRadius(int arc, int side) {
        return radius.value() + (arc % 2 == 0 ? side : -side) * leaf.value() / 2;
    }

    private List<Point> face(int repeats, int side) {
        List<Point> points = new ArrayList<>();
        for (int arc = 0; arc <= 2 * repeats; arc++) {
            for (int i = arc == 0 ? 0 : -CHORDS; i <= (arc == 2 * repeats ? 0 : CHORDS); i++) {
                double turn = half.value() * i / CHORDS;
                double r = faceRadius(arc, side);
                points.add(centre(arc).plus(r * Math.sin(turn), (arc % 2 == 0 ? -r : r) * Math.cos(turn)));
            }
        }
        return points;
    }
}
