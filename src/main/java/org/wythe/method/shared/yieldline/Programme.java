package org.wythe.method.shared.yieldline;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The search for the critical pattern of one strength and pressure, on one lattice. */
final class Programme {
    /** Every line costs this share of the strength on top of its own, or lines that cost nothing would be arbitrary. */
    private static final double FRICTION = 1e-4;

    /** A line is added when its dual moment passes its strength by this share. */
    private static final double VIOLATION = 0.005;

    /** One that is this far below its strength is set aside. */
    private static final double SLACK = 0.15;

    /**
     * The search ends when it is this near its optimum, and few lines are violated and none by much. A round that gains
     * nothing is no sign of the end: a better pattern may need several rounds' lines.
     */
    private static final double SETTLED = 1e-3;

    private static final double FEW_PER_NODE = 0.3;
    private static final double MUCH = 0.15;

    /** Rough duals serve to choose the first lines. Each round goes nearer its optimum, as far as SETTLED. */
    private static final double FIRST_GAP = 0.2;

    private static final double NARROWING = 0.15;
    private static final double LAST_GAP = 1e-5;

    /** How far new lines set the interior point back, for each share by which the worst is violated. */
    private static final double SETBACK = 0.15;

    /** A line this near its strength may be in the pattern. */
    private static final double TIGHT = 0.05;

    /** How near the two solvers' costs must be. */
    private static final double AGREED = 1e-4;

    private static final double RESIDUAL = 1e-6;
    private static final int MOST_ROUNDS = 40;
    private static final int LINES_PER_NODE = 4;

    private final Lattice lattice;
    private final Compatibility compatibility;
    private final double[] costs;
    private final double[] works;

    /** A tenth of the weaker direction's strength, over the stronger's: the yardstick for a line that costs less. */
    private final double slight;

    /** @param useful the longer lines that were at or near their strength, for a like search to start from */
    record Found(Solution solution, List<Integer> useful) {}

    /** Costs and works are scaled to about 1, for the solvers' tolerances. */
    Programme(Lattice lattice, Strength strength, Pressure pressure) {
        this.lattice = lattice;
        this.compatibility = new Compatibility(lattice);
        Plate plate = lattice.plate();
        FreeMoments moments = new FreeMoments(plate, pressure);
        double strongest = strength.strongest();
        slight = 0.1 * Math.max(0.01, Math.min(strength.vertical(0), strength.horizontal()) / strongest);
        costs = new double[lattice.lines()];
        works = new double[lattice.lines()];
        IntStream.range(0, costs.length).parallel().forEach(line -> {
            Segment segment = lattice.segment(line);
            costs[line] = FRICTION * segment.length();
            for (YieldLine piece : plate.cut(segment, 1)) {
                costs[line] += piece.work(strength) / strongest;
            }
            works[line] = moments.across(segment);
        });
        double greatest = Arrays.stream(works).map(Math::abs).max().orElse(0);
        if (greatest == 0) {
            throw new Unsolved("No load reaches the masonry. Check the openings and how they span.");
        }
        for (int line = 0; line < works.length; line++) {
            works[line] /= greatest;
        }
    }

    /** Starts from some lines, and those between neighbouring nodes. */
    Found solve(List<Integer> start, Deadline deadline) {
        IntStream neighbours = IntStream.range(0, costs.length).filter(line -> lattice.reach(line) == 1);
        InteriorPoint point = new InteriorPoint(
                compatibility.count(),
                unknowns(IntStream.concat(neighbours, start.stream().mapToInt(line -> line))));
        double gap = start.isEmpty() ? FIRST_GAP : FIRST_GAP * NARROWING;
        for (int round = 0; round < MOST_ROUNDS && point.approach(gap, deadline); round++) {
            int[] violated = violated(point);
            double worst = Arrays.stream(violated)
                    .mapToDouble(line -> point.excess(unknown(line)))
                    .max()
                    .orElse(0);
            boolean near = gap <= SETTLED;

            if (violated.length > 0) {
                // Late in the search every line stays, or the same ones could come and go for ever.
                Predicate<Unknown> kept = each -> near || isNeighbour(each) || point.excess(each) > -SLACK;
                point.exchange(kept, unknowns(spread(violated)), Math.min(0.5, Math.max(0.01, SETBACK * worst)));
            }
            if (near && violated.length < FEW_PER_NODE * lattice.nodes() && worst < MUCH) {
                return finish(point, deadline);
            }
            gap = Math.max(SETTLED, gap * NARROWING);
        }
        throw new Unsolved("The yield-line search did not converge. Divide the panel.");
    }

    /** By HiGHS alone, over every candidate line, as a baseline. */
    Solution solveInFull(Deadline deadline) {
        return solution(corner(unknowns(IntStream.range(0, costs.length)), deadline));
    }

    /**
     * HiGHS finds the pattern among the lines that turn. Until it costs what the duals say, it is given more: those
     * near their strength, and then all.
     */
    private Found finish(InteriorPoint point, Deadline deadline) {
        boolean converged = point.approach(LAST_GAP, deadline);
        List<Unknown> tight = point.unknowns().stream()
                .filter(each -> point.excess(each) > -TIGHT)
                .toList();
        List<Integer> useful = tight.stream()
                .filter(each -> !isNeighbour(each))
                .map(Unknown::line)
                .toList();
        for (List<Unknown> some : converged ? List.of(point.turning(), tight) : List.<List<Unknown>>of()) {
            try {
                Corner corner = corner(some, deadline);
                if (Math.abs(corner.cost() / point.cost() - 1) < AGREED) {
                    return new Found(solution(corner), useful);
                }
            } catch (Unsolved tooFew) {
                // A line that turns very little may still be needed for the others to fit.
            }
        }
        return new Found(solution(corner(point.unknowns(), deadline)), useful);
    }

    private boolean isNeighbour(Unknown unknown) {
        return lattice.reach(unknown.line()) == 1;
    }

    private Unknown unknown(int line) {
        double least = slight * lattice.length(line);
        return compatibility.unknown(line, works[line], costs[line], costs[line] > least ? costs[line] : least);
    }

    private List<Unknown> unknowns(IntStream lines) {
        return lines.mapToObj(this::unknown).toList();
    }

    /** Of the lines not yet chosen, the worst first. Short ones are favoured, as they keep the equations sparse. */
    private int[] violated(InteriorPoint point) {
        BitSet chosen = new BitSet();
        point.unknowns().forEach(each -> chosen.set(each.line()));
        // A positive float's bits sort as it does, so each line is packed below its rank.
        LongStream.Builder ranked = LongStream.builder();
        for (int line = 0; line < costs.length; line++) {
            double excess = point.excess(unknown(line));
            if (excess > VIOLATION && !chosen.get(line)) {
                float rank = (float) ((1 + lattice.reach(line)) / excess);
                ranked.add(((long) Float.floatToIntBits(rank) << Integer.SIZE) | line);
            }
        }
        return ranked.build().sorted().mapToInt(each -> (int) each).toArray();
    }

    /** The first few at each node, so that one weak spot does not take the whole round. */
    private IntStream spread(int[] lines) {
        int[] added = new int[lattice.nodes()];
        IntStream.Builder taken = IntStream.builder();
        for (int line : lines) {
            if (added[lattice.start(line)] < LINES_PER_NODE || added[lattice.end(line)] < LINES_PER_NODE) {
                added[lattice.start(line)]++;
                added[lattice.end(line)]++;
                taken.add(line);
            }
        }
        return taken.build();
    }

    /** An optimum at which few lines turn. */
    private record Corner(List<Unknown> unknowns, List<Double> rotations) {
        double cost() {
            return IntStream.range(0, unknowns.size())
                    .mapToDouble(i -> unknowns.get(i).cost() * Math.abs(rotations.get(i)))
                    .sum();
        }
    }

    private Corner corner(List<Unknown> unknowns, Deadline deadline) {
        List<Unknown> inOrder =
                unknowns.stream().sorted(Comparator.comparingInt(Unknown::line)).toList();
        return new Corner(inOrder, deadline.run(new Highs(compatibility.count(), inOrder)::values));
    }

    private Solution solution(Corner corner) {
        double greatest = corner.rotations.stream().mapToDouble(Math::abs).max().orElse(0);
        double[] sums = new double[compatibility.count()];
        Folds folds = new Folds(lattice);
        for (int i = 0; i < corner.unknowns.size(); i++) {
            double rotation = corner.rotations.get(i) / greatest;
            if (Math.abs(rotation) > 1e-9) {
                corner.unknowns.get(i).addTo(sums, rotation);
                folds.add(corner.unknowns.get(i).line(), rotation);
            }
        }
        // The last sum is the work.
        double residual =
                Arrays.stream(sums, 0, sums.length - 1).map(Math::abs).max().orElse(0);
        if (!(residual < RESIDUAL) || !(greatest > 0)) {
            throw new Unsolved(
                    "The solver's yield lines do not fit together, so they were rejected. Divide the panel.");
        }
        return new Solution(folds.mechanism(), lattice.toString(), lattice.lines(), residual, 0);
    }
}
