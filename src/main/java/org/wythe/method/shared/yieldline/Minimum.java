package org.wythe.method.shared.yieldline;

import java.util.function.DoubleUnaryOperator;

/** Golden-section search. */
public final class Minimum {
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    private Minimum() {}

    /** Where a function with one trough is least, to a hundred-thousandth of the range. */
    public static double between(double low, double high, DoubleUnaryOperator function) {
        return between(low, high, 24, function);
    }

    /** Each step narrows the range to 0.618 of itself. */
    public static double between(double low, double high, int steps, DoubleUnaryOperator function) {
        double outer = low;
        double far = high;
        double best = outer + GOLDEN * (far - outer);
        double least = function.applyAsDouble(best);
        for (int i = 0; i < steps; i++) {
            double trial = best + (1 - GOLDEN) * (outer - best);
            double value = function.applyAsDouble(trial);
            if (value < least) {
                far = best;
                best = trial;
                least = value;
            } else {
                outer = far;
                far = trial;
            }
        }
        return best;
    }
}
