package org.wythe.method.shared.yieldline;

/** A way for a panel to fold, with a greatest deflection of 1. Each gives an upper bound on the collapse load. */
public interface Pattern {
    double internalWork(Strength strength);

    double externalWork(Pressure pressure);

    /** The multiple of the pressure at which it would form. */
    default double loadFactor(Strength strength, Pressure pressure) {
        double external = externalWork(pressure);
        return external > 0 ? internalWork(strength) / external : Double.POSITIVE_INFINITY;
    }
}
