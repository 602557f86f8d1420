package org.wythe.method.kind.flood;

import static org.wythe.method.shared.WallInputs.HEIGHT;
import static org.wythe.schedule.Home.SCHEDULE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.wythe.method.shared.Edge;
import org.wythe.method.shared.Edges;
import org.wythe.method.shared.Opening;
import org.wythe.method.shared.Panel;
import org.wythe.method.shared.yieldline.LayoutOptimiser;
import org.wythe.method.shared.yieldline.Mechanism;
import org.wythe.method.shared.yieldline.Pattern;
import org.wythe.method.shared.yieldline.Plate;
import org.wythe.method.shared.yieldline.Pressure;
import org.wythe.method.shared.yieldline.Solution;
import org.wythe.method.shared.yieldline.Strength;
import org.wythe.schedule.Choice;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.OutsideMethod;
import org.wythe.schedule.Working;

/** Finds a panel's critical patterns, and the depths at which they form. */
final class PatternSearch {
    static final ChoiceColumn<Method> METHOD = SCHEDULE.choice("Method", Method.class, "yield-line method")
            .advising(
                    "Auto takes the envelope for four simple edges and no openings, and otherwise the general method.")
            .orElse(Method.AUTO);

    private static final int MOST_ROUNDS = 20;
    private static final double FIRST_GUESS = 0.6;
    private static final double SHALLOWEST = 1e-3;

    private final Water water;
    private final Plate plate;
    private final boolean lower;
    private final @Nullable LayoutOptimiser optimiser;

    /** Every pattern is a bound at every depth, so each is kept. */
    private final List<Solution> found = new ArrayList<>();

    private final Map<Map.Entry<Strength, Pressure>, Pattern> closedForms = new HashMap<>();

    enum Method implements Choice {
        AUTO,
        ENVELOPE,
        GENERAL
    }

    /** The patterns are those of the lower part alone, or else of the row's method. */
    PatternSearch(Water water, Panel panel, boolean lower) {
        this.water = water;
        this.lower = lower;
        this.plate = Plate.of(panel);
        this.optimiser = isGeneral(water.w()) ? new LayoutOptimiser(plate, LayoutOptimiser.TIME_LIMIT) : null;
    }

    static boolean isGeneral(Working w) {
        if (w.isProbe()) {
            return false;
        }
        boolean covered = Edges.of(w).count(Edge.SIMPLE) == 4 && !Opening.any(w);
        if (w.choice(METHOD) == Method.ENVELOPE && !covered) {
            throw new OutsideMethod(
                    "The envelope pattern is for four simple edges and no openings. Set Method to auto or general.");
        }
        return !covered || w.choice(METHOD) == Method.GENERAL;
    }

    /** The least depth at which something that grows with depth passes a limit, or else the panel's height. */
    static double root(double height, DoublePredicate fails) {
        if (!fails.test(height)) {
            return height;
        }
        double low = SHALLOWEST;
        double high = height;
        while (high - low > 1e-10) {
            double middle = (low + high) / 2;
            if (fails.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return low;
    }

    Plate plate() {
        return plate;
    }

    Pattern search(Strength strength, Pressure pressure) {
        if (optimiser != null) {
            found.add(optimiser.solve(strength, pressure));
        }
        return recall(strength, pressure);
    }

    /** The critical pattern, as far as that is known without running the optimiser again. */
    Pattern recall(Strength strength, Pressure pressure) {
        if (optimiser == null) {
            return closedForms.computeIfAbsent(Map.entry(strength, pressure), key -> closedForm(strength, pressure));
        }
        return found.isEmpty()
                ? search(strength, pressure)
                : best(strength, pressure).mechanism();
    }

    /** The sum of the leaves' load factors. */
    double loadFactor(List<Strength> leaves, double depth) {
        Pressure pressure = water.at(depth);
        return leaves.stream()
                .mapToDouble(strength -> recall(strength, pressure).loadFactor(strength, pressure))
                .sum();
    }

    /** That sum at any depth, from the patterns found so far. It remembers nothing, so any thread may draw with it. */
    DoubleUnaryOperator loadFactors(List<Strength> leaves) {
        List<Mechanism> known = found.stream().map(Solution::mechanism).toList();
        return depth -> {
            Pressure pressure = water.at(depth);
            return leaves.stream()
                    .mapToDouble(strength -> known.isEmpty()
                            ? closedForm(strength, pressure).loadFactor(strength, pressure)
                            : known.stream()
                                    .mapToDouble(pattern -> pattern.loadFactor(strength, pressure))
                                    .min()
                                    .orElseThrow())
                    .sum();
        };
    }

    private Pattern closedForm(Strength strength, Pressure pressure) {
        return lower ? LowerPart.critical(plate, strength, pressure) : Envelope.critical(plate, strength, pressure);
    }

    Solution best(Strength strength, Pressure pressure) {
        return Collections.min(
                found,
                Comparator.comparingDouble(solution -> solution.mechanism().loadFactor(strength, pressure)));
    }

    /** The depth at which the leaves' load factors add up to a factor of safety. */
    double depth(List<Strength> leaves, double factor) {
        // A pattern found at nearly the right depth errs only in the second order.
        double near = optimiser == null && !lower ? 5e-4 : 0.04;
        double depth = formingDepth(leaves, factor, Math.min(FIRST_GUESS, plate.height()), this::recall);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double next = formingDepth(leaves, factor, depth, this::search);
            if (Math.abs(next - depth) <= near * depth) {
                return next;
            }
            depth = next;
        }
        throw new OutsideMethod("The search for a depth did not settle in " + MOST_ROUNDS + " rounds.");
    }

    /** Solves the work equation of the patterns that are critical at a trial depth. */
    private double formingDepth(
            List<Strength> leaves, double factor, double trial, BiFunction<Strength, Pressure, Pattern> finder) {
        List<Pattern> patterns =
                leaves.stream().map(leaf -> finder.apply(leaf, water.at(trial))).toList();
        return root(water.w().input(HEIGHT).value(), depth -> {
            double sum = 0;
            for (int i = 0; i < leaves.size(); i++) {
                sum += patterns.get(i).loadFactor(leaves.get(i), water.at(depth));
            }
            return sum < factor;
        });
    }
}
