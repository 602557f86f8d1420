package org.wythe.method.kind.flood;

import java.util.function.DoubleFunction;
import org.wythe.method.shared.yieldline.Minimum;
import org.wythe.method.shared.yieldline.Pattern;
import org.wythe.method.shared.yieldline.Plate;
import org.wythe.method.shared.yieldline.Pressure;
import org.wythe.method.shared.yieldline.Strength;

/**
 * The pattern of four simple edges: a diagonal from each corner to a central line. That line is level where its two
 * heights agree, and upright where alpha is a half.
 *
 * @param alpha the distance of its ends from the sides, as a share of the length
 * @param lower the height of its lower end
 */
record Envelope(double length, double height, double alpha, double lower, double upper) implements Pattern {
    /** An upright line can govern only where the ends of the best level one nearly meet. */
    private static final double NEARLY_MEETING = 0.47;

    private static final int UPRIGHT_STEPS = 17;

    static Envelope critical(Plate plate, Strength strength, Pressure pressure) {
        double l = plate.length();
        double h = plate.height();
        DoubleFunction<Envelope> levelAt = y -> new Envelope(l, h, 0.5, y, y).withBestAlpha(strength, pressure);
        Envelope level =
                levelAt.apply(Minimum.between(0, h, y -> levelAt.apply(y).loadFactor(strength, pressure)));
        if (level.alpha < NEARLY_MEETING) {
            return level;
        }
        DoubleFunction<Envelope> uprightFrom = y -> new Envelope(
                l,
                h,
                0.5,
                y,
                Minimum.between(
                        y, h, UPRIGHT_STEPS, top -> new Envelope(l, h, 0.5, y, top).loadFactor(strength, pressure)));
        Envelope upright = uprightFrom.apply(
                Minimum.between(0, h, UPRIGHT_STEPS, y -> uprightFrom.apply(y).loadFactor(strength, pressure)));
        return upright.loadFactor(strength, pressure) < level.loadFactor(strength, pressure) ? upright : level;
    }

    boolean isLevel() {
        return lower == upper;
    }

    @Override
    public double internalWork(Strength strength) {
        return aboutLevelEdges(strength) + aboutSides(strength) / alpha;
    }

    @Override
    public double externalWork(Pressure pressure) {
        return integral(pressure, 1, -alpha);
    }

    private double aboutLevelEdges(Strength strength) {
        return strength.vertical((lower + upper) / 2) * length * (1 / lower + 1 / (height - upper));
    }

    private double aboutSides(Strength strength) {
        return 2 * strength.horizontal() * height / length;
    }

    /** The load factor is (a + b/α)/(p − qα), which is least at the root of a quadratic. */
    Envelope withBestAlpha(Strength strength, Pressure pressure) {
        double bq = aboutSides(strength) * integral(pressure, 0, 1);
        double bp = aboutSides(strength) * integral(pressure, 1, 0);
        double aq = aboutLevelEdges(strength) * integral(pressure, 0, 1);
        return new Envelope(length, height, Math.min(0.5, bp / (bq + Math.sqrt(bq * bq + aq * bp))), lower, upper);
    }

    /** The load times a·u + b·u², where u is the central deflection, over the whole panel. */
    private double integral(Pressure pressure, double a, double b) {
        return length
                * (zone(pressure, a, b, 0, lower, 0, 1)
                        + zone(pressure, a, b, lower, upper, 1, 1)
                        + zone(pressure, a, b, upper, height, 1, 0));
    }

    /** Between two heights, with the deflection at each. Simpson's rule is exact here. */
    private static double zone(
            Pressure pressure, double a, double b, double from, double end, double first, double last) {
        double to = Math.min(end, pressure.level());
        if (to <= from) {
            return 0;
        }
        double wet = first + (last - first) * (to - from) / (end - from);
        double middle = (first + wet) / 2;
        return (to - from)
                / 6
                * (pressure.at(from) * first * (a + b * first)
                        + 4 * pressure.at((from + to) / 2) * middle * (a + b * middle)
                        + pressure.at(to) * wet * (a + b * wet));
    }
}
