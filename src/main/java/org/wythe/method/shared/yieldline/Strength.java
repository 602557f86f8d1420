package org.wythe.method.shared.yieldline;

import java.util.List;

/**
 * A leaf's moments of resistance, per metre. That across the bed joints falls with height, as the weight above does.
 *
 * @param atBase M_1 at the base, before its limit
 * @param fall the loss of M_1 in each metre of height
 * @param most the limit on M_1
 * @param horizontal M_2
 * @param bond the part of M_1 that needs no weight
 * @param onMembrane whether a crack along the base lacks that part
 * @param openings under which the masonry has only its own weight, since the load above goes down the piers
 */
public record Strength(
        double atBase,
        double fall,
        double most,
        double horizontal,
        double bond,
        boolean onMembrane,
        List<Rectangle> openings) {

    /** Of a wall without openings, on a bonded base. */
    public Strength(double atBase, double fall, double most, double horizontal) {
        this(atBase, fall, most, horizontal, 0, false, List.of());
    }

    public static Strength uniform(double vertical, double horizontal) {
        return new Strength(vertical, 0, vertical, horizontal);
    }

    /** With what a plate's openings, and perhaps a membrane, take away. */
    public Strength on(Plate plate, double ofBond, boolean membrane) {
        return new Strength(
                atBase,
                fall,
                most,
                horizontal,
                ofBond,
                membrane,
                plate.holes().stream().map(Plate.Hole::area).toList());
    }

    /** With M_1 nowhere above a limit. */
    public Strength atMost(double limit) {
        return new Strength(atBase, fall, Math.min(most, limit), horizontal, bond, onMembrane, openings);
    }

    /** Away from any opening. */
    public double vertical(double y) {
        return Math.min(most, atBase - fall * y);
    }

    public Strength over(double factor) {
        return new Strength(
                atBase / factor,
                fall / factor,
                most / factor,
                horizontal / factor,
                bond / factor,
                onMembrane,
                openings);
    }

    double strongest() {
        return Math.max(vertical(0), horizontal);
    }

    /** Over the greater moment, to seven figures, so that strengths in the same ratios are equal. */
    Strength proportions() {
        double scale = strongest();
        return new Strength(
                (float) (atBase / scale),
                (float) (fall / scale),
                (float) (most / scale),
                (float) (horizontal / scale),
                (float) (bond / scale),
                onMembrane,
                openings);
    }

    /** Johansen's moment on a sloping crack, with M_1 at the middle of each stretch of it. */
    public double along(Segment line) {
        double level = line.cos() * line.cos();
        return (level == 0 ? 0 : meanVertical(line) * level) + horizontal * (1 - level);
    }

    /** With left and right swapped, in a panel of some length. */
    Strength mirrored(double length) {
        return new Strength(
                atBase,
                fall,
                most,
                horizontal,
                bond,
                onMembrane,
                openings.stream()
                        .map(area ->
                                new Rectangle(length - area.right(), area.bottom(), length - area.left(), area.top()))
                        .toList());
    }

    private double meanVertical(Segment line) {
        if (openings.isEmpty()) {
            return at(line.x(0.5), line.y(0.5));
        }
        double[] cuts = new double[2 * openings.size() + 1];
        int count = 0;
        for (Rectangle area : openings) {
            count = Segment.insert(cuts, count, (area.left() - line.x1()) / (line.x2() - line.x1()));
            count = Segment.insert(cuts, count, (area.right() - line.x1()) / (line.x2() - line.x1()));
        }
        cuts[count++] = 1;

        double sum = 0;
        double from = 0;
        for (int i = 0; i < count; i++) {
            double middle = (from + cuts[i]) / 2;
            sum += (cuts[i] - from) * at(line.x(middle), line.y(middle));
            from = cuts[i];
        }
        return sum;
    }

    private double at(double x, double y) {
        double moment = vertical(y);
        for (int i = 0; i < openings.size(); i++) {
            Rectangle area = openings.get(i);
            if (x > area.left() && x < area.right() && y < area.bottom() + Segment.SLACK) {
                moment = Math.min(moment, bond + fall * (area.bottom() - y));
            }
        }
        return onMembrane && y < Segment.SLACK ? Math.max(0, moment - bond) : moment;
    }
}
