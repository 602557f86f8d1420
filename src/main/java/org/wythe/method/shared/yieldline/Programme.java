package org.wythe.method.shared.yieldline;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The search for the critical pattern on one lattice. It keeps the lines that proved useful, for its next search. */
final class Programme {
    /** Every line costs this share of the strength on top of its own, or lines that cost nothing would be arbitrary. */
    private static final double FRICTION = 1e-4;

    /**
     * A line is added when its dual moment passes its strength by this share, and one that is further below is set
     * aside.
     */
    private static final double VIOLATION = 0.01;

    private static final double SLACK = 0.05;

    /** The search ends when two rounds running gain less than this, or few lines are violated and none by much. */
    private static final double SETTLED = 1e-3;

    private static final double RESIDUAL = 1e-6;
    private static final int MOST_ROUNDS = 40;
    private static final int LINES_PER_NODE = 4;

    private final Lattice lattice;
    private final Compatibility compatibility;

    private final BitSet chosen = new BitSet();
    private final double[] costs;
    private final double[] works;

    /** The weaker direction's strength over the stronger's: the yardstick for a line that costs less. */
    private double weakest;

    /** Starts from the lines between neighbouring nodes. */
    Programme(Lattice lattice) {
        this.lattice = lattice;
        this.compatibility = new Compatibility(lattice);

        costs = new double[lattice.lines()];
        works = new double[lattice.lines()];
        IntStream.range(0, lattice.lines())
                .filter(line -> lattice.reach(line) == 1)
                .forEach(chosen::set);
    }

    Solution solve(Strength strength, Pressure pressure, Deadline deadline) {
        price(strength, pressure);
        double last = Double.POSITIVE_INFINITY;
        int stalls = 0;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double[] duals = deadline.run(restricted(chosen.stream().toArray())::duals);
            double[] excess = IntStream.range(0, costs.length)
                    .mapToDouble(line -> excess(line, duals))
                    .toArray();
            double cost = duals[compatibility.count()];
            double[] violations =
                    Arrays.stream(excess).filter(each -> each > VIOLATION).toArray();
            boolean few = violations.length < lattice.nodes() / 4
                    && Arrays.stream(violations).allMatch(each -> each < 2 * SLACK);
            stalls = cost > last * (1 - SETTLED) ? stalls + 1 : 0;
            if (few || stalls == 2) {
                int[] active = chosen.stream()
                        .filter(line -> excess[line] > -VIOLATION)
                        .toArray();
                chosen.stream()
                        .filter(line -> excess[line] < -SLACK && lattice.reach(line) > 1)
                        .boxed()
                        .toList()
                        .forEach(chosen::clear);
                return solution(active, deadline);
            }
            addViolated(excess);
            last = cost;
        }
        throw new Unsolved("The yield-line search did not converge. Divide the panel.");
    }

    /** One programme over every candidate line, as a baseline. */
    Solution solveInFull(Strength strength, Pressure pressure, Deadline deadline) {
        price(strength, pressure);
        return solution(IntStream.range(0, costs.length).toArray(), deadline);
    }

    /** Scales costs and works to about 1, for the solver's tolerances. */
    private void price(Strength strength, Pressure pressure) {
        Plate plate = lattice.plate();
        FreeMoments moments = new FreeMoments(plate, pressure);
        double strongest = Math.max(strength.vertical(0), strength.horizontal());
        weakest = Math.max(0.01, Math.min(strength.vertical(0), strength.horizontal()) / strongest);
        for (int line = 0; line < costs.length; line++) {
            Segment segment = lattice.segment(line);
            costs[line] = FRICTION * segment.length();
            for (YieldLine piece : plate.cut(segment, 1)) {
                costs[line] += piece.work(strength) / strongest;
            }
            works[line] = moments.across(segment);
        }
        double greatest = Arrays.stream(works).map(Math::abs).max().orElse(0);
        if (greatest == 0) {
            throw new Unsolved("No load reaches the masonry. Check the openings and how they span.");
        }
        Arrays.setAll(works, line -> works[line] / greatest);
    }

    private Highs restricted(int[] lines) {
        return new Highs(
                compatibility.count() + 1,
                Arrays.stream(lines)
                        .mapToObj(line -> {
                            Map<Integer, Double> terms = new TreeMap<>(Map.of(compatibility.count(), works[line]));
                            compatibility.terms(line, (equation, term) -> terms.merge(equation, term, Double::sum));
                            terms.values().removeIf(term -> Math.abs(term) < 1e-9);
                            return new Highs.Unknown(costs[line], terms);
                        })
                        .toList());
    }

    /** By what share the moment across a line, as the duals have it, passes its strength. */
    private double excess(int line, double[] duals) {
        double[] moment = {duals[compatibility.count()] * works[line]};
        compatibility.terms(line, (equation, term) -> moment[0] += duals[equation] * term);
        return (Math.abs(moment[0]) - costs[line])
                / Math.max(costs[line], weakest * lattice.segment(line).length());
    }

    private void addViolated(double[] excess) {
        List<Integer> violated = IntStream.range(0, costs.length)
                .filter(line -> excess[line] > VIOLATION)
                .boxed()
                .sorted(Comparator.comparingDouble(line -> -excess[line]))
                .toList();
        // A few at each node, so that one weak spot does not take the whole round.
        int[] added = new int[lattice.nodes()];

        for (int line : violated) {
            if (added[lattice.start(line)] < LINES_PER_NODE || added[lattice.end(line)] < LINES_PER_NODE) {
                added[lattice.start(line)]++;
                added[lattice.end(line)]++;
                chosen.set(line);
            }
        }
    }

    private Solution solution(int[] lines, Deadline deadline) {
        double[] values = deadline.run(restricted(lines)::values);
        double greatest = Arrays.stream(values).map(Math::abs).max().orElseThrow();
        double[] misfits = new double[compatibility.count()];
        Folds folds = new Folds(lattice);
        for (int i = 0; i < lines.length; i++) {
            double rotation = values[i] / greatest;
            if (Math.abs(rotation) > 1e-9) {
                compatibility.terms(lines[i], (equation, coefficient) -> misfits[equation] += rotation * coefficient);
                folds.add(lines[i], rotation);
            }
        }
        double residual = Arrays.stream(misfits).map(Math::abs).max().orElse(0);
        if (!(residual < RESIDUAL) || !(greatest > 0)) {
            throw new Unsolved(
                    "The solver's yield lines do not fit together, so they were rejected. Divide the panel.");
        }
        return new Solution(folds.mechanism(), lattice.toString(), lattice.lines(), residual, 0);
    }
}
