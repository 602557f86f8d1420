package org.wythe.method.kind.shapes;

import static org.wythe.calc.Draughting.at;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.wythe.calc.Draughting;
import org.wythe.calc.Drawing;
import org.wythe.calc.Drawing.Anchor;
import org.wythe.calc.Drawing.Fill;
import org.wythe.calc.Drawing.Pen;
import org.wythe.calc.Drawing.Point;
import org.wythe.calc.Part;
import org.wythe.schedule.Working;

/** How to set out a wavy wall from a string line that touches its front crests. */
record SettingOut(Wavy wall) {
    private static final int STATIONS = 16;

    void add(Working w) {
        double wavelength = wall.repeat();
        List<List<String>> centres = new ArrayList<>();
        for (int arc = 0; arc < 3; arc++) {
            Point centre = wall.centre(arc);
            centres.add(List.of(
                    name(arc),
                    millimetres(centre.x()),
                    millimetres(Math.abs(centre.y())) + (centre.y() > 0 ? " behind" : " in front"),
                    millimetres(wall.faceRadius(arc, 1)),
                    millimetres(wall.faceRadius(arc, -1))));
        }
        w.figure(
                Part.RESULTS,
                "setting out one wavelength, to scale. The string touches the front"
                        + " face at each crest, and offsets are in mm.",
                this::draw);
        w.table(
                Part.RESULTS,
                "centres of the arcs, in mm. They repeat every " + millimetres(wavelength) + " mm.",
                List.of(
                        "Centre",
                        "Along the string",
                        "From the string",
                        "Radius of the front face",
                        "Radius of the back face"),
                centres);
        w.table(
                Part.RESULTS,
                "offsets from the string to the front face, in mm.",
                List.of("Station", "Along the string", "And again at", "Offset"),
                IntStream.rangeClosed(0, STATIONS / 2)
                        .mapToObj(i -> List.of(
                                Integer.toString(i),
                                millimetres(wavelength * i / STATIONS),
                                millimetres(wavelength * (STATIONS - i) / STATIONS),
                                millimetres(offset(wavelength * i / STATIONS))))
                        .toList());
    }

    /** Square to the string, at a distance along it within one wavelength. */
    double offset(double along) {
        double x = Math.min(along, wall.repeat() - along);
        int arc = x <= wall.faceRadius(0, 1) * Math.sin(wall.half().value()) ? 0 : 1;
        Point centre = wall.centre(arc);
        double radius = wall.faceRadius(arc, 1);
        double height = Math.sqrt(Math.max(0, radius * radius - (x - centre.x()) * (x - centre.x())));
        return centre.y() + (arc == 0 ? -height : height);
    }

    private Drawing draw() {
        Draughting paper = new Draughting();
        double scale = Math.min(400 / wall.repeat(), 150 / wall.depth().value());
        double length = wall.repeat() * scale;
        double depth = wall.depth().value() * scale;
        paper.area(
                Pen.OUTLINE,
                Fill.MASONRY,
                wall.outline(1).stream()
                        .map(point -> at(point.x() * scale, point.y() * scale))
                        .toList());
        paper.line(Pen.WATER, at(-12, 0), at(length + 12, 0));
        paper.text(at(-15, 0), Anchor.END, "string");
        for (int i = 0; i <= STATIONS; i++) {
            double x = wall.repeat() * i / STATIONS;
            paper.line(Pen.FINE, at(x * scale, -3), at(x * scale, offset(x) * scale));
            paper.text(at(x * scale, -9), Anchor.MIDDLE, millimetres(offset(x)));
        }
        paper.dimension(
                at(0, 0), at(length, 0), -22, "W", millimetres(wall.repeat()) + " mm, in " + STATIONS + " equal steps");
        for (int arc : List.of(0, 2)) {
            double x = arc * length / 2;
            paper.arrow(at(x, wall.leaf().value() * scale), at(x, depth + 14));
            paper.text(at(x, depth + 21), Anchor.MIDDLE, "to centre " + name(arc));
        }
        paper.arrow(at(length / 2, -40), at(length / 2, -54));
        paper.text(at(length / 2, -61), Anchor.MIDDLE, "to centre " + name(1));
        paper.value(at(length / 2, depth + 10), Anchor.MIDDLE, wall.radius());
        return paper.finish();
    }

    private static String name(int arc) {
        return Character.toString('A' + arc);
    }

    private static String millimetres(double metres) {
        return Long.toString(Math.round(metres * 1000));
    }
}
