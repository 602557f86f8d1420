package org.wythe.method.shared.yieldline;

/** A pressure that acts up to a level: a uniform part, and a part that grows with depth. */
public record Pressure(double level, double uniform, double gradient) {
    public double at(double y) {
        return y > level ? 0 : uniform + gradient * (level - y);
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
