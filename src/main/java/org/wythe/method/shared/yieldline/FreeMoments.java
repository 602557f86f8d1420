package org.wythe.method.shared.yieldline;

import java.util.ArrayList;
import java.util.List;
import org.wythe.method.shared.Edges;
import org.wythe.method.shared.Opening;

/**
 * The moments that a pressure would cause if the panel spanned one way, in strips. By virtual work, the load's work on
 * any pattern is the sum over its lines of their rotation times the free moment across them.
 */
public final class FreeMoments {
    private static final double GAUSS = 0.5 / Math.sqrt(3);

    private final Pressure pressure;
    private final Strips panel;

    /** Taken off the panel's, to move or remove the load on each opening. */
    private final List<Strips> reliefs = new ArrayList<>();

    /** Strips that fill an area, are loaded over part of it, and are propped at both ends or built in at one. */
    private record Strips(Rectangle area, Rectangle loaded, boolean upright, boolean startHeld, boolean endHeld) {}

    public FreeMoments(Plate plate, Pressure pressure) {
        this.pressure = pressure;
        Edges edges = plate.edges();
        boolean upright = edges.heldLevel() >= edges.heldSides();
        this.panel = new Strips(
                plate.outline(),
                plate.outline(),
                upright,
                (upright ? edges.bottom() : edges.left()).isHeld(),
                (upright ? edges.top() : edges.right()).isHeld());
        for (Plate.Hole hole : plate.holes()) {
            Rectangle area = hole.area();
            Rectangle band = upright
                    ? new Rectangle(area.left(), 0, area.right(), plate.height())
                    : new Rectangle(0, area.bottom(), plate.length(), area.top());
            reliefs.add(
                    hole.spans() == Opening.Spans.NONE
                            ? new Strips(band, area, upright, panel.startHeld, panel.endHeld)
                            : new Strips(area, area, hole.spans() == Opening.Spans.VERTICALLY, true, true));
        }
    }

    /** The strips, in words. */
    public String describe() {
        String way = panel.upright ? "vertical" : "horizontal";
        if (panel.startHeld && panel.endHeld) {
            return "simply supported " + way + " strips";
        }
        String root =
                panel.upright ? (panel.startHeld ? "base" : "top") : (panel.startHeld ? "left edge" : "right edge");
        return way + " cantilevers from the " + root;
    }

    /** The whole moment across a line, sagging positive. */
    public double across(Segment line) {
        double moment = across(line, panel);
        for (Strips relief : reliefs) {
            moment -= across(line, relief);
        }
        return moment;
    }

    private double across(Segment line, Strips strips) {
        Segment.Stretch inside = line.within(strips.area);
        if (inside.isEmpty()) {
            return 0;
        }
        double facing = strips.upright ? line.cos() : line.sin();
        Rectangle loaded = strips.loaded;
        double[] kinks = {1, 1, 1, 1};
        int count = Segment.insert(kinks, 0, share(pressure.level(), line.y1(), line.y2()));
        double start = strips.upright ? line.y1() : line.x1();
        double end = strips.upright ? line.y2() : line.x2();
        count = Segment.insert(kinks, count, share(strips.upright ? loaded.bottom() : loaded.left(), start, end));
        Segment.insert(kinks, count, share(strips.upright ? loaded.top() : loaded.right(), start, end));
        double sum = 0;
        double from = inside.from();
        for (double kink : kinks) {
            double to = kink < inside.to() ? kink : inside.to();
            if (to > from) {
                // Between kinks the moment is a cubic, for which two Gauss points are exact.
                double middle = (from + to) / 2;
                double offset = GAUSS * (to - from);
                sum += (to - from) / 2 * (at(strips, line, middle - offset) + at(strips, line, middle + offset));
                from = to;
            }
        }
        return sum * line.length() * facing * facing;
    }

    private double at(Strips strips, Segment line, double share) {
        double y = line.y(share);
        Rectangle area = strips.area;
        Rectangle loaded = strips.loaded;
        Pressure load = strips.upright ? pressure : new Pressure(area.right(), pressure.at(y), 0);
        double here = strips.upright ? y : line.x(share);
        double from = strips.upright ? loaded.bottom() : loaded.left();
        double to = strips.upright ? loaded.top() : loaded.right();
        if (!strips.startHeld) {
            return load.moment(from, Math.min(here, to), here);
        }
        double cantilever = -load.moment(Math.max(here, from), to, here);
        if (!strips.endHeld) {
            return cantilever;
        }
        double start = strips.upright ? area.bottom() : area.left();
        double end = strips.upright ? area.top() : area.right();
        return cantilever + load.moment(from, to, start) * (end - here) / (end - start);
    }

    private static double share(double place, double start, double end) {
        return start == end ? 0 : (place - start) / (end - start);
    }
}
