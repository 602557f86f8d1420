package org.wythe.method.shared.yieldline;

/** A pressure that acts up to a level: a uniform part, and a part that grows with depth. */
public record Pressure(double level, double uniform, double gradient) {
    public double at(double y) {
        return y > level ? 0 : uniform + gradient * (level - y);
    }

    /** Scaled to 1 at the base, to seven figures, so that pressures of the same shape are equal. */
    Pressure proportions() {
        return at(0) == 0 ? this : new Pressure(level, (float) (uniform / at(0)), (float) (gradient / at(0)));
    }

    /** The moment about a height of the load between two others, positive for load above it. */
    double moment(double from, double to, double about) {
        double wet = Math.min(to, level) - from;
        if (wet <= 0) {
            return 0;
        }
        double middle = from + wet / 2;
        return wet * (at(middle) * (middle - about) - gradient * wet * wet / 12);
    }
}
