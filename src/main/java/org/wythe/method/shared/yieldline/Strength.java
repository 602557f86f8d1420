package org.wythe.method.shared.yieldline;

/**
 * A leaf's moments of resistance, per metre. That across the bed joints falls with height, as the weight above does.
 *
 * @param atBase M_1 at the base, before its limit
 * @param fall the loss of M_1 in each metre of height
 * @param most the limit on M_1
 * @param horizontal M_2
 */
public record Strength(double atBase, double fall, double most, double horizontal) {
    public static Strength uniform(double vertical, double horizontal) {
        return new Strength(vertical, 0, vertical, horizontal);
    }

    public double vertical(double y) {
        return Math.min(most, atBase - fall * y);
    }

    public Strength over(double factor) {
        return new Strength(atBase / factor, fall / factor, most / factor, horizontal / factor);
    }

    /** Johansen's moment on a sloping crack, with M_1 at its mid-height. */
    public double along(Segment line) {
        double level = line.cos() * line.cos();
        return vertical(line.y(0.5)) * level + horizontal * (1 - level);
    }
}
