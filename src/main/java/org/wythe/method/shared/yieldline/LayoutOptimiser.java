package org.wythe.method.shared.yieldline;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Finds a panel's critical pattern by discontinuity layout optimisation. The first search refines the grid until the
 * answer settles, and later ones, for other loads or strengths, stay on that grid.
 */
public final class LayoutOptimiser {
    public static final Duration TIME_LIMIT = Duration.ofMinutes(2);

    private static final double SETTLED = 0.03;
    private static final int FINEST = 4;

    private final Plate plate;
    private final boolean mirrored;
    private final Duration limit;
    private @Nullable Programme programme;
    private double change;
    private int fineness = 1;

    public LayoutOptimiser(Plate panel, Duration limit) {
        // Of a panel and its mirror image the same one is always solved, so that handed walls get the same figures.
        mirrored = panel.mirrored().toString().compareTo(panel.toString()) < 0;
        plate = mirrored ? panel.mirrored() : panel;
        this.limit = limit;
    }

    /** Throws {@link Unsolved}. */
    public Solution solve(Strength given, Pressure pressure) {
        Strength strength = mirrored ? given.mirrored(plate.length()) : given;
        Deadline deadline = new Deadline(limit);
        Solution found = programme == null
                ? refine(strength, pressure, deadline)
                : programme.solve(strength, pressure, deadline);
        return found.with(mirrored ? found.mechanism().mirrored() : found.mechanism(), change);
    }

    /** The grid that the search has come to. */
    Lattice lattice(Pressure pressure) {
        return new Lattice(plate, fineness, pressure.gradient() > 0);
    }

    private Solution refine(Strength strength, Pressure pressure, Deadline deadline) {
        Solution found = solveAfresh(strength, pressure, deadline);
        requireStable(found.mechanism());
        do {
            double coarser = found.mechanism().loadFactor(strength, pressure);
            fineness++;
            found = solveAfresh(strength, pressure, deadline);
            double finer = found.mechanism().loadFactor(strength, pressure);
            change = coarser == finer ? 0 : Math.abs(coarser - finer) / Math.max(coarser, finer);
        } while (change > SETTLED && fineness < FINEST);
        return found;
    }

    private Solution solveAfresh(Strength strength, Pressure pressure, Deadline deadline) {
        programme = new Programme(lattice(pressure));
        return programme.solve(strength, pressure, deadline);
    }

    private static void requireStable(Mechanism mechanism) {
        double all = mechanism.lines().stream().mapToDouble(YieldLine::turn).sum();
        if (mechanism.internalWork(Strength.uniform(1, 1)) < 1e-6 * all) {
            throw new Unsolved(
                    "Part of this panel can move without cracking any masonry, so its supports cannot hold it."
                            + " Check that each piece of wall is held, and that each opening"
                            + " spans to masonry or to a held edge.");
        }
    }
}
