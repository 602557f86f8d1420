package org.wythe.method.shared;

import static org.wythe.calc.Draughting.at;

import java.util.Comparator;
import java.util.List;
import org.wythe.calc.Draughting;
import org.wythe.calc.Drawing.Anchor;
import org.wythe.calc.Drawing.Fill;
import org.wythe.calc.Drawing.Pen;
import org.wythe.calc.Drawing.Point;
import org.wythe.calc.Step;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;

/** Draws a finished wall's piers, posts and bearings on its elevation. */
record Fittings(Loading taken, Elevation face, double eaves) {
    private static final int MOST_PIERS = 60;
    private static final int MOST_LEVELS = 3;
    private static final double POST = 3;
    private static final double ARROW = 24;
    private static final double LINE = 11;

    /** Names what the row has, for the caption. */
    static String key(Working w) {
        return (EngagedPiers.areEntered(w) ? " Grey bands are piers." : "")
                + (WindPosts.areEntered(w) ? " Black bars are wind posts." : "");
    }

    void draw() {
        taken.first(EngagedPiers.SPACING.key()).ifPresent(spacing -> {
            double half = value(EngagedPiers.WIDTH) / 2;
            for (int i = 1; i <= MOST_PIERS && i * spacing.value() < length() - 1e-6; i++) {
                double x = i * spacing.value();
                face.paper().rectangle(Fill.CONCRETE, face.point(x - half, 0), 2 * half * face.scale(), topAt(x).y());
            }
        });
        posts().forEach(x ->
                face.paper().rectangle(Fill.SOLID, face.point(x, 0).plus(-POST / 2, 0), POST, topAt(x).y()));
        List<Bearing.Columns> bearings = Bearing.ALL.stream()
                .filter(bearing -> taken.first(bearing.load().key()).isPresent())
                .sorted(Comparator.comparingDouble(bearing -> -value(bearing.place())))
                .toList();
        for (int i = 0; i < bearings.size(); i++) {
            bearing(bearings.get(i), i, bearings.size() > MOST_LEVELS);
        }
    }

    /** The sizes that are listed beside the section. */
    static List<Step> sizes(Loading taken) {
        return taken.all(EngagedPiers.SPACING.key(), EngagedPiers.WIDTH.key(), EngagedPiers.DEPTH.key());
    }

    private List<Double> posts() {
        List<Double> placed = WindPosts.PLACES.stream()
                .flatMap(place -> taken.w().peek(place.key()).stream())
                .map(Step::value)
                .toList();
        int count = (int) value(WindPosts.COUNT);
        return placed.isEmpty() ? WindPosts.spaced(length(), count) : placed;
    }

    /** A label stands a line above those to its right, clear of their arrows. In a crowd it stands upright. */
    private void bearing(Bearing.Columns columns, int level, boolean crowded) {
        Step load = taken.first(columns.load().key()).orElseThrow();
        Draughting paper = face.paper();
        double wide = Math.max(3, value(columns.along()) * face.scale());
        Point seat = topAt(value(columns.place()) + value(columns.along()) / 2);
        double tail = face.top() + 6 + ARROW + (crowded ? 0 : LINE * level);
        paper.rectangle(Fill.CONCRETE, seat.plus(-wide / 2, 0), wide, 5);
        paper.line(Pen.HEAVY, at(seat.x(), tail), seat.plus(0, 9));
        paper.arrow(at(seat.x(), tail), seat.plus(0, 6));
        if (crowded) {
            paper.upright(at(seat.x(), tail + 19), load.shown());
        } else {
            paper.value(at(seat.x() + 4, tail + 3), Anchor.START, load);
        }
    }

    private Point topAt(double x) {
        return face.point(x, Gable.heightAt(x / length(), eaves, face.height().value()));
    }

    private double length() {
        return face.length().value();
    }

    private double value(NumberColumn column) {
        return taken.first(column.key()).map(Step::value).orElse(0.0);
    }
}
