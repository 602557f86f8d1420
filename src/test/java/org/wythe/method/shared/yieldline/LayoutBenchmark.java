package org.wythe.method.shared.yieldline;

import java.util.Random;
import org.wythe.Rows;
import org.wythe.tools.Benchmark;
import org.wythe.tools.Stopwatch;

/** A panel with a door and a window, once the code is warm. */
public final class LayoutBenchmark {
    private LayoutBenchmark() {}

    public static void run() throws Exception {
        row();
        againstHighs();
    }

    private static void row() throws Exception {
        Rows panel = Rows.panel()
                .with("Length=6|Height=2.7|Left edge=fixed")
                .opening(1, 0.8, 0, 0.9, 2.1)
                .opening(2, 3.2, 0.9, 1.5, 1.2);
        Random random = new Random(1);
        Stopwatch.Task[] tasks = {
            () -> {
                Question.forgetAnswers();
                panel.value("W_Rd");
            },
            () -> panel.with("Wind pressure", 0.3 + random.nextDouble()).value("W_Rd")
        };
        Stopwatch.medians(5, tasks);
        double[] times = Stopwatch.medians(9, tasks);
        Benchmark.print(
                "layout: a panel with two openings in %.0f ms (target 200), and a change of its wind in %.1f ms"
                        + " (target 20)",
                times[0] * 1e3, times[1] * 1e3);
    }

    /** The search over all its grids, against one programme over every line of the last. */
    private static void againstHighs() throws Exception {
        Plate plate = LayoutOptimiserTest.DOOR_AND_WINDOW;
        Strength strength = Strength.uniform(300, 720);
        Pressure wind = new Pressure(plate.height(), 1, 0);
        Solution[] found = new Solution[2];
        double[] times = Stopwatch.medians(
                3,
                () -> {
                    Question.forgetAnswers();
                    found[0] = new LayoutOptimiser(plate, LayoutOptimiser.TIME_LIMIT).solve(strength, wind);
                },
                () -> found[1] = new Programme(new Lattice(plate, 2, false), strength, wind)
                        .solveInFull(new Deadline(LayoutOptimiser.TIME_LIMIT)));
        Benchmark.print(
                "layout: the search takes %.2f s for %.1f Pa on %s nodes, and HiGHS alone %.2f s for %.1f Pa on %s;"
                        + " %.0f times faster",
                times[0],
                found[0].mechanism().loadFactor(strength, wind),
                found[0].grid(),
                times[1],
                found[1].mechanism().loadFactor(strength, wind),
                found[1].grid(),
                times[1] / times[0]);
    }
}
