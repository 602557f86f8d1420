package org.wythe.method.shared.yieldline;

import org.wythe.tools.Benchmark;
import org.wythe.tools.Stopwatch;

/** The search that adds lines as it needs them, against one programme over every line of the same grid. */
public final class LayoutBenchmark {
    private LayoutBenchmark() {}

    public static void run() throws Exception {
        Plate plate = LayoutOptimiserTest.DOOR_AND_WINDOW;
        Strength strength = Strength.uniform(300, 720);
        Pressure wind = new Pressure(plate.height(), 1, 0);
        LayoutOptimiser warm = new LayoutOptimiser(plate, LayoutOptimiser.TIME_LIMIT);
        Solution ours = warm.solve(strength, wind);
        double[] full = new double[1];
        double[] times = Stopwatch.medians(
                3,
                () -> new LayoutOptimiser(plate, LayoutOptimiser.TIME_LIMIT).solve(strength, wind),
                () -> full[0] = new Programme(warm.lattice(wind))
                        .solveInFull(strength, wind, new Deadline(LayoutOptimiser.TIME_LIMIT))
                        .mechanism()
                        .loadFactor(strength, wind));
        Benchmark.print(
                "layout: %s nodes, all grids %.2f s, one full programme %.2f s, %.1f"
                        + " times faster; answers %.1f and %.1f Pa",
                ours.grid(),
                times[0],
                times[1],
                times[1] / times[0],
                ours.mechanism().loadFactor(strength, wind),
                full[0]);
    }
}
