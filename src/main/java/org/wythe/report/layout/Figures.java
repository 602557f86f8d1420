package org.wythe.report.layout;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.wythe.calc.Drawing;

/** Sets a {@link Drawing} as a box, cropped to what it holds. */
final class Figures {
    private static final Style LETTERING = Style.BODY.sized(8);
    private static final double MIDLINE = 2.8;

    private final List<Ink> inks = new ArrayList<>();
    private final DoubleSummaryStatistics across = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics up = new DoubleSummaryStatistics();

    private Figures() {}

    static Box set(Fonts fonts, Drawing drawing) {
        Figures figure = new Figures();
        drawing.paths().forEach(figure::add);
        drawing.labels().forEach(label -> figure.add(fonts, label));
        double left = figure.across.getMin() - 1;
        double bottom = figure.up.getMin() - 1;
        return new Box(figure.across.getMax() + 1 - left, figure.up.getMax() + 1 - bottom, 0, (canvas, x, y) -> {
            for (Ink ink : figure.inks) {
                ink.draw(canvas, x - left, y - bottom);
            }
        });
    }

    private void add(Drawing.Path path) {
        path.points().forEach(point -> cover(point.x(), point.y()));
        Drawing.Pen pen = path.pen();
        inks.add((canvas, x, y) -> canvas.path(
                pen == Drawing.Pen.NONE ? null : new Canvas.Stroke(pen.width(), pen.colour(), pen.isDashed()),
                path.fill() == Drawing.Fill.NONE ? Canvas.NO_FILL : path.fill().colour(),
                path.points().stream()
                        .flatMapToDouble(point -> DoubleStream.of(x + point.x(), y + point.y()))
                        .toArray()));
    }

    private void add(Fonts fonts, Drawing.Label label) {
        Box text = Box.text(fonts, label.afterSymbol(), LETTERING);
        Box box = label.symbol().isEmpty()
                ? text
                : Box.row(List.of(new Mathematics(fonts, LETTERING).symbol(label.symbol()), text));
        double start = -box.width() * label.anchor().share();
        Drawing.Point at = label.at();
        if (label.upright()) {
            cover(at.x() - 5, at.y() + start);
            cover(at.x() + 6, at.y() + start + box.width());
            inks.add((canvas, x, y) ->
                    canvas.transformed(x + at.x() + MIDLINE, y + at.y() + start, 1, Math.PI / 2, box.ink()));
        } else {
            cover(at.x() + start, at.y() - 6);
            cover(at.x() + start + box.width(), at.y() + 5);
            inks.add((canvas, x, y) -> box.ink().draw(canvas, x + at.x() + start, y + at.y() - MIDLINE));
        }
    }

    private void cover(double x, double y) {
        across.accept(x);
        up.accept(y);
    }
}
