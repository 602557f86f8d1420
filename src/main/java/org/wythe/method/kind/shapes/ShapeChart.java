package org.wythe.method.kind.shapes;

import static org.wythe.calc.Draughting.at;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wythe.calc.Calculation;
import org.wythe.calc.Curve;
import org.wythe.calc.Draughting;
import org.wythe.calc.Drawing;
import org.wythe.calc.Drawing.Anchor;
import org.wythe.calc.Drawing.Fill;
import org.wythe.calc.Drawing.Pen;
import org.wythe.calc.Drawing.Point;
import org.wythe.calc.Figure;
import org.wythe.calc.Part;
import org.wythe.calc.Plot;
import org.wythe.calc.Step;
import org.wythe.schedule.NumberColumn;

/** Strength and stiffness against masonry, for every plan in a schedule. */
record ShapeChart(Set<Mark> marks) {
    private static final double SIDE = 175;

    private record Mark(Shape shape, double usage, double strength, double stiffness) {}

    static List<Figure> of(List<Calculation> all) {
        Set<Mark> marks = new LinkedHashSet<>();
        all.forEach(calculation -> {
            mark(calculation, shapeOf(calculation), column -> column).ifPresent(marks::add);
            Stream.of(Shape.values())
                    .forEach(shape -> mark(calculation, shape, column -> Cheapest.of(column, shape))
                            .ifPresent(marks::add));
        });
        return marks.isEmpty()
                ? List.of()
                : List.of(new Figure(
                        Part.RESULTS,
                        "strength and stiffness against the masonry used, all as ratios to one straight"
                                + " leaf. The line is the plain wall, and higher is better.",
                        new ShapeChart(marks)::draw));
    }

    private static Shape shapeOf(Calculation calculation) {
        Predicate<NumberColumn> has =
                column -> calculation.step(column.term().key()).isPresent();
        return has.test(Wavy.HALF)
                ? Shape.WAVY
                : has.test(Buttressed.CENTROID)
                        ? Shape.BUTTRESSED
                        : has.test(Dimensions.N) ? Shape.CRENELATED : Shape.PLAIN;
    }

    private static Optional<Mark> mark(Calculation calculation, Shape shape, UnaryOperator<NumberColumn> key) {
        double[] values = Stream.of(Ratios.USAGE, Ratios.STRENGTH, Ratios.STIFFNESS)
                .flatMap(column -> calculation.step(key.apply(column).term().key()).stream())
                .mapToDouble(Step::value)
                .toArray();
        return values.length < 3 ? Optional.empty() : Optional.of(new Mark(shape, values[0], values[1], values[2]));
    }

    private Drawing draw() {
        Draughting paper = new Draughting();
        paper.place(plot("Strength", Mark::strength, 2), 0, 0);
        paper.place(plot("Stiffness", Mark::stiffness, 3), SIDE + 60, 0);
        Stream.of(Shape.values()).forEach(shape -> {
            Point place = at(40 + 90 * List.of(Shape.values()).indexOf(shape), -40);
            marker(paper, place, shape);
            paper.text(place.plus(7, 0), Anchor.START, shape.label());
        });
        return paper.finish();
    }

    private Drawing plot(String title, ToDoubleFunction<Mark> quality, int power) {
        Draughting paper = new Draughting();
        Plot plot = new Plot(
                paper,
                Plot.Axis.covering(
                        "Masonry",
                        Math.max(
                                2, marks.stream().mapToDouble(Mark::usage).max().orElseThrow()),
                        SIDE),
                Plot.Axis.covering(
                        title,
                        Math.max(4, marks.stream().mapToDouble(quality).max().orElseThrow()),
                        SIDE - 25));
        plot.drawAxes();
        plot.curve(
                Pen.OUTLINE,
                IntStream.rangeClosed(0, 60)
                        .mapToDouble(i -> 1 + (plot.x().end() - 1) * i / 60)
                        .mapToObj(u -> new Curve.Point(u, Math.pow(u, power)))
                        .toList());
        marks.forEach(mark -> marker(paper, plot.point(mark.usage, quality.applyAsDouble(mark)), mark.shape));
        return paper.finish();
    }

    private static void marker(Draughting paper, Point place, Shape shape) {
        paper.marker(
                place,
                switch (shape) {
                    case PLAIN, WAVY -> 12;
                    case BUTTRESSED -> 3;
                    case CRENELATED -> 4;
                },
                shape == Shape.WAVY ? Fill.SOLID : Fill.PAPER);
    }
}
