package org.wythe.method.shared.yieldline;

import java.util.Map;
import java.util.TreeMap;

/**
 * A line's rotation, as a column of the programme. Equations come in pairs. The line enters the pair at each of its
 * ends by its direction, and the last pair by its twist and its work.
 *
 * @param line its number in the lattice
 * @param start the pair at its start, or {@link #NONE}
 * @param twist what it adds to the movement of a second, separate support
 * @param yardstick its cost, or for a line that costs little, a share of what it would in masonry
 */
record Unknown(
        int line,
        int start,
        int end,
        double cos,
        double sin,
        double twist,
        double work,
        double cost,
        double yardstick) {
    static final int NONE = -1;

    /** The moment across the line, as the duals have it. */
    double moment(double[] duals) {
        double moment = twist * duals[duals.length - 2] + work * duals[duals.length - 1];
        if (start != NONE) {
            moment += cos * duals[2 * start] + sin * duals[2 * start + 1];
        }
        if (end != NONE) {
            moment -= cos * duals[2 * end] + sin * duals[2 * end + 1];
        }
        return moment;
    }

    /** Its coefficients that are not zero, by their equations. */
    Map<Integer, Double> terms(int equations) {
        Map<Integer, Double> terms = new TreeMap<>(Map.of(equations - 2, twist, equations - 1, work));
        if (start != NONE) {
            terms.put(2 * start, cos);
            terms.put(2 * start + 1, sin);
        }
        if (end != NONE) {
            terms.merge(2 * end, -cos, Double::sum);
            terms.merge(2 * end + 1, -sin, Double::sum);
        }
        terms.values().removeIf(term -> Math.abs(term) < 1e-9);
        return terms;
    }

    /** Adds what a rotation contributes to each equation. */
    void addTo(double[] sums, double rotation) {
        sums[sums.length - 2] += twist * rotation;
        sums[sums.length - 1] += work * rotation;
        if (start != NONE) {
            sums[2 * start] += cos * rotation;
            sums[2 * start + 1] += sin * rotation;
        }
        if (end != NONE) {
            sums[2 * end] -= cos * rotation;
            sums[2 * end + 1] -= sin * rotation;
        }
    }
}
