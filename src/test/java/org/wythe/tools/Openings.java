package org.wythe.tools;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.wythe.Rows;

/** Benchmarks of whole commands on walls that need the general yield-line method. */
record Openings(Path folder) {
    void commands() throws Exception {
        Path plain = csv("panels-plain", 1, i -> Rows.panel());
        Path forty = csv(
                "panels-forty",
                40,
                i -> Rows.panel()
                        .with("Length", 4 + 0.25 * (i % 10))
                        .with("Wind pressure", 0.3 + 0.005 * i)
                        .opening(1, 1.2, 0.9, 1.2 + 0.06 * (i % 10), 1.2));
        Path flood = csv(
                "flood-openings",
                1,
                i -> Rows.floodWall().opening(1, 0.6, 0, 0.9, 2).opening(2, 2.5, 0.9, 1.5, 1.1));
        for (String command : List.of("check", "run")) {
            double[] times = Stopwatch.warmed(
                    5,
                    Stopwatch.wythe("", command, plain),
                    Stopwatch.wythe("", command, forty),
                    Stopwatch.wythe("", command, flood));
            Benchmark.print(
                    "openings: %s takes %.2f s on a plain panel; %.2f s on forty with windows, ratio %.1f (target 8);"
                            + " %.2f s on a flood wall with two openings, ratio %.1f (target 5)",
                    command, times[0], times[1], times[1] / times[0], times[2], times[2] / times[0]);
        }
    }

    void memory() throws Exception {
        Random random = new Random(1);
        Path many = csv(
                "panels-different",
                200,
                i -> Rows.panel()
                        .with("Length", 4.5 + 0.01 * i)
                        .with("Height", 2.4 + 0.05 * random.nextInt(12))
                        .with(i % 3 == 0 ? "Left edge=fixed" : "Left edge=simple")
                        .opening(1, 0.4 + 0.05 * random.nextInt(10), i % 2 * 0.9, 0.9, 2.1 - i % 2 * 0.9)
                        .opening(2, 2.3 + 0.05 * random.nextInt(10), 0.9, 0.6 + 0.15 * random.nextInt(6), 1.2));
        Stopwatch.Usage usage = Stopwatch.usage("-Xmx256m", "run", many);
        Benchmark.print(
                "openings-memory: 200 different panels run in %.1f s in a heap of 256 MB, with %d MB resident"
                        + " (target 700)",
                usage.seconds(), usage.residentMegabytes());
    }

    private Path csv(String name, int count, IntFunction<Rows> row) throws IOException {
        List<Rows> rows = IntStream.range(0, count)
                .mapToObj(i -> row.apply(i).with("ID=P" + i))
                .toList();
        return Benchmark.csv(folder.resolve(name + ".csv"), Benchmark.schedule(rows));
    }
}
