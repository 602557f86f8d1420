package org.wythe.method.shared.yieldline;

import java.time.Duration;
import java.util.function.Function;

/** The time left for one search. */
final class Deadline {
    private final Duration limit;
    private final long start = System.nanoTime();

    Deadline(Duration limit) {
        this.limit = limit;
    }

    /** Gives a solver the time that is left. Whatever it says once that has run out is discarded. */
    <T> T run(Function<Duration, T> solver) {
        try {
            return solver.apply(left());
        } catch (Unsolved failed) {
            left();
            throw failed;
        }
    }

    /** Throws {@link Unsolved} if none is. */
    Duration left() {
        Duration left = limit.minusNanos(System.nanoTime() - start);
        if (left.isNegative() || left.isZero()) {
            throw new Unsolved("The yield-line search passed its time limit of " + limit.toSeconds()
                    + " s. Divide the panel, or line up the edges of its openings.");
        }
        return left;
    }
}
