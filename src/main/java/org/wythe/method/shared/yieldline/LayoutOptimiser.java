package org.wythe.method.shared.yieldline;

import java.time.Duration;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds a panel's critical pattern by discontinuity layout optimisation. The first search refines the grid until the
 * answer settles, and later ones, for other loads or strengths, stay on that grid.
 */
public final class LayoutOptimiser {
    public static final Duration TIME_LIMIT = Duration.ofMinutes(2);

    /** Short of the change at which the pack warns, so that the search's own tolerance never decides a warning. */
    private static final double SETTLED = 0.0275;

    private static final int FINEST = 4;

    private final Plate plate;
    private final boolean mirrored;
    private final Duration limit;
    private @Nullable Question last;
    private List<Integer> useful = List.of();
    private double change;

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
        Solution found = last == null
                ? refine(strength, pressure, deadline)
                : answer(new Question(plate, last.fineness(), last.graded(), strength, pressure, useful), deadline);
        return found.with(mirrored ? found.mechanism().mirrored() : found.mechanism(), change);
    }

    private Solution refine(Strength strength, Pressure pressure, Deadline deadline) {
        IntFunction<Solution> onGrid = fineness ->
                answer(new Question(plate, fineness, pressure.gradient() > 0, strength, pressure, List.of()), deadline);
        int fineness = 1;
        Solution found = onGrid.apply(fineness);
        requireStable(found.mechanism());
        do {
            double coarser = found.mechanism().loadFactor(strength, pressure);
            found = onGrid.apply(++fineness);
            double finer = found.mechanism().loadFactor(strength, pressure);
            change = coarser == finer ? 0 : Math.abs(coarser - finer) / Math.max(coarser, finer);
        } while (change > SETTLED && fineness < FINEST);
        return found;
    }

    private Solution answer(Question question, Deadline deadline) {
        Programme.Found found = question.answer(deadline);
        last = question;
        useful = found.useful();
        return found.solution();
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
