package org.wythe.method.shared.yieldline;

import java.util.List;
import java.util.stream.Stream;
import org.wythe.method.shared.Edges;

/** A pattern given as its yield lines. */
public record Mechanism(Plate plate, List<YieldLine> lines) implements Pattern {
    @Override
    public double internalWork(Strength strength) {
        return lines.stream().mapToDouble(line -> line.work(strength)).sum();
    }

    @Override
    public double externalWork(Pressure pressure) {
        FreeMoments moments = new FreeMoments(plate, pressure);
        return lines.stream()
                .mapToDouble(line -> line.rotation() * moments.across(line.segment()))
                .sum();
    }

    /** Found by walking straight to the point from a held edge, and adding what each fold on the way contributes. */
    public double deflection(double x, double y) {
        Edges edges = plate.edges();
        boolean upright = edges.heldLevel() > 0;
        double onwards = (upright ? edges.bottom() : edges.left()).isHeld() ? 1 : -1;
        double deflection = 0;
        for (YieldLine line : lines) {
            Segment s = line.segment();
            double share = upright ? (x - s.x1()) / (s.x2() - s.x1()) : (y - s.y1()) / (s.y2() - s.y1());
            double beyond = onwards * (upright ? y - s.y(share) : x - s.x(share));
            if (share > 0 && share < 1 && beyond > 0) {
                deflection -= line.rotation() * beyond * Math.abs(upright ? s.cos() : s.sin());
            }
        }
        return deflection;
    }

    /**
     * Scaled so that the masonry deflects by 1 at most. The greatest deflection is at a corner or the end of a line.
     */
    Mechanism normalised() {
        Stream<Segment> diagonals = Stream.of(
                new Segment(0, 0, plate.length(), plate.height()), new Segment(0, plate.height(), plate.length(), 0));
        double peak = Stream.concat(
                        diagonals,
                        lines.stream()
                                .filter(line -> line.place() != YieldLine.Place.OPENING)
                                .map(YieldLine::segment))
                .mapToDouble(s -> Math.max(near(s.x1(), s.y1()), near(s.x2(), s.y2())))
                .max()
                .orElseThrow();
        return peak <= 0
                ? this
                : new Mechanism(
                        plate,
                        lines.stream()
                                .map(line -> new YieldLine(line.segment(), line.rotation() / peak, line.place()))
                                .toList());
    }

    Mechanism mirrored() {
        double length = plate.length();
        return new Mechanism(
                plate.mirrored(),
                lines.stream()
                        .map(line -> {
                            Segment s = line.segment();
                            return new YieldLine(
                                    new Segment(length - s.x2(), s.y2(), length - s.x1(), s.y1()),
                                    line.rotation(),
                                    line.place());
                        })
                        .toList());
    }

    /** Just inside the panel, so that the walk passes through no line's end. */
    private double near(double x, double y) {
        return deflection(
                x + Math.copySign(1.3e-7, plate.length() / 2 - x), y + Math.copySign(1.7e-7, plate.height() / 2 - y));
    }
}
