package org.wythe.method.shared.yieldline;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The patterns of the closed forms: each held edge turns one plane, and the least deflection holds at each point. */
public final class Roof {
    private record Plane(double atOrigin, double slopeX, double slopeY) {
        double at(double x, double y) {
            return atOrigin + slopeX * x + slopeY * y;
        }

        Plane minus(Plane other) {
            return new Plane(atOrigin - other.atOrigin, slopeX - other.slopeX, slopeY - other.slopeY);
        }

        double slope() {
            return Math.hypot(slopeX, slopeY);
        }
    }

    private Roof() {}

    /**
     * Each reach is the distance from its edge at which that edge's plane has deflected by 1. A free edge's is not
     * used.
     */
    public static Mechanism of(Plate plate, double top, double bottom, double left, double right) {
        double l = plate.length();
        double h = plate.height();
        Map<Segment, Plane> hinged = new LinkedHashMap<>();
        hinged.put(new Segment(0, h, l, h), new Plane(h / top, 0, -1 / top));
        hinged.put(new Segment(0, 0, l, 0), new Plane(0, 0, 1 / bottom));
        hinged.put(new Segment(0, 0, 0, h), new Plane(0, 1 / left, 0));
        hinged.put(new Segment(l, 0, l, h), new Plane(l / right, -1 / right, 0));
        hinged.keySet().removeIf(edge -> !plate.edgeUnder(edge).orElseThrow().isHeld());
        List<Plane> planes = List.copyOf(hinged.values());
        List<YieldLine> lines = new ArrayList<>();
        for (int i = 0; i < planes.size(); i++) {
            for (Plane other : planes.subList(i + 1, planes.size())) {
                lines.addAll(ridge(plate, planes, planes.get(i), other));
            }
        }
        hinged.forEach((edge, plane) -> lines.addAll(plate.cut(edge, -plane.slope())));
        return new Mechanism(plate, List.copyOf(lines));
    }

    private static List<YieldLine> ridge(Plate plate, List<Plane> planes, Plane one, Plane other) {
        Plane fold = one.minus(other);
        Segment line = fold.slopeY == 0
                ? new Segment(-fold.atOrigin / fold.slopeX, 0, -fold.atOrigin / fold.slopeX, plate.height())
                : new Segment(
                        0, -fold.atOrigin / fold.slopeY, plate.length(), -fold.at(plate.length(), 0) / fold.slopeY);
        Segment.Stretch ridge = line.within(plate.outline());
        for (Plane plane : planes) {
            Plane above = plane.minus(one);
            ridge = ridge.where(above.at(line.x1(), line.y1()), above.at(line.x2(), line.y2()));
        }
        return ridge.to() - ridge.from() < 1e-6 ? List.of() : plate.cut(line.part(ridge), fold.slope());
    }
}
