package org.wythe.tools;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.wythe.Examples;
import org.wythe.Rows;
import org.wythe.Tools;
import org.wythe.engine.Job;
import org.wythe.grid.Limit;
import org.wythe.grid.Progress;
import org.wythe.workbook.Books;

/** Benchmarks of whole commands on large workbooks, run through the launcher. */
record Estate(Path folder) {
    /** Against LibreOffice working out the same Working sheet and printing it. */
    void summary() throws Exception {
        for (int count : List.of(200, 2000)) {
            Path walls = walls(count);
            Path working = workingSheet(walls);
            Stopwatch.Task summary = Stopwatch.wythe("", "run", walls, "--detail", "summary");
            Stopwatch.Task calc = () -> Tools.convert(folder, "pdf", List.of(working));
            double[] times =
                    count == 200 ? timed(summary, calc, Stopwatch.wythe("", "run", walls)) : timed(summary, calc);
            Benchmark.print(
                    "summary: %d walls run in %.2f s; LibreOffice takes %.2f s, which is %.2f times as long"
                            + " (target 2, aim 4)",
                    count, times[0], times[1], times[1] / times[0]);
            if (times.length > 2) {
                Benchmark.print(
                        "summary: their default pack takes %.2f s; LibreOffice takes %.2f times as long (target 1)",
                        times[2], times[1] / times[2]);
            }
        }
    }

    /** Against POI, under whichever of the launcher's flags and Java's own is quicker. */
    void check() throws Exception {
        Path many = walls(20_000);
        double[] times = timed(
                Stopwatch.wythe("", "check", many),
                Stopwatch.java(2000, PoiAlone.class, many),
                Stopwatch.process(List.of(
                        "java",
                        "-cp",
                        System.getProperty("java.class.path"),
                        PoiAlone.class.getName(),
                        many.toString())),
                Stopwatch.wythe("", "check", walls(2000)));
        double poi = Math.min(times[1], times[2]);
        Benchmark.print(
                "check: 20,000 walls in %.2f s; POI opens them in %.2f s; ratio %.2f. Against 2,000 walls,"
                        + " %.1f times the time",
                times[0], poi, times[0] / poi, times[0] / times[3]);
    }

    /** The most calculations that a file may ask for, as rows and as variants, and then a job that cannot fit. */
    void limit() throws Exception {
        int most = Limit.CALCULATIONS.most();
        Path rows = walls(most);
        Path variants = Benchmark.csv(
                folder.resolve("panels-variants.csv"),
                Benchmark.schedule(
                        Rows.panel().with("Dead load=20|Wind pressure=0.3;0.4;0.5;0.6;0.7|Thickness=140;190"),
                        most / 10,
                        "Length",
                        3,
                        6));
        Benchmark.print(
                "limit: in a heap of 512 MB, 50,000 walls are checked in %.1f s, or %.1f s as JSON, and 50,000"
                        + " variants of panels in %.1f s",
                Stopwatch.usage("-Xmx512m", "check", rows).seconds(),
                Stopwatch.usage("-Xmx512m", "check", rows, "--format", "json").seconds(),
                Stopwatch.usage("-Xmx512m", "check", variants).seconds());
        List<String> tooLarge = Stopwatch.launcher("-Xmx512m", "run", rows);
        double seconds = Stopwatch.medians(1, () -> {
            Process process =
                    new ProcessBuilder(tooLarge).redirectErrorStream(true).start();
            String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (!said.contains("out of memory")) {
                throw new IllegalStateException(said);
            }
        })[0];
        Benchmark.print("limit: a run of those walls in that heap says that it is out of memory after %.1f s", seconds);
    }

    void scale() throws Exception {
        double[] times = timed(
                Stopwatch.wythe("", "run", walls(500), "--detail", "summary"),
                Stopwatch.wythe("", "run", walls(5000), "--detail", "summary"));
        double few = held(walls(2000));
        double many = held(walls(20_000));
        Benchmark.print(
                "scale: 5,000 walls run in %.1f times the time of 500. The results of 20,000 hold %.0f MB,"
                        + " %.1f times those of 2,000",
                times[1] / times[0], many / 1e6, many / few);
    }

    void pack() throws Exception {
        double seconds = timed(Stopwatch.wythe("-Xmx512m", "run", walls(600), "--detail", "full", "--no-workbook"))[0];
        int pages = Benchmark.pages(folder.resolve("estate-600.pdf"));
        Benchmark.print(
                "pack: %d pages in %.2f s, %.0f a second, in a heap of 512 MB", pages, seconds, pages / seconds);
    }

    void start() throws Exception {
        Path example = Path.of("workbooks", "example.xlsx");
        double[] times = Stopwatch.medians(
                9,
                Stopwatch.wythe("", "run", example, "--out", folder),
                Stopwatch.wythe("-Xshare:off", "run", example, "--out", folder));
        Benchmark.print(
                "start: the example runs in %.2f s by the launcher, and %.2f s without shared classes; ratio %.2f",
                times[0], times[1], times[0] / times[1]);
    }

    private static double[] timed(Stopwatch.Task... tasks) throws Exception {
        return Stopwatch.warmed(3, tasks);
    }

    /** What is freed when the job is dropped. */
    private static long held(Path walls) {
        List<Job> job = new ArrayList<>(List.of(Job.of(walls, "", Progress.NONE)));
        long with = used();
        job.clear();
        return with - used();
    }

    /** As the collector left it, before any thread takes a fresh buffer. */
    private static long used() {
        System.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
    }

    /** Free-standing walls of different heights, each row complete in itself. */
    private Path walls(int count) throws IOException {
        Path file = folder.resolve("estate-" + count + ".xlsx");
        if (Files.exists(file)) {
            return file;
        }
        XSSFWorkbook workbook = new XSSFWorkbook();
        Books.add(workbook, Benchmark.schedule(Rows.gardenWall(), count, "Height", 1, 3));
        return Files.write(file, Books.bytes(workbook));
    }

    /** Alone, and without its saved values, so that it must be worked out. */
    private Path workingSheet(Path walls) throws IOException {
        XSSFWorkbook workbook =
                new XSSFWorkbook(new ByteArrayInputStream(Examples.workbook(Job.of(walls, "", Progress.NONE))));
        for (int i = workbook.getNumberOfSheets() - 1; i >= 0; i--) {
            if (!workbook.getSheetName(i).endsWith("Working")) {
                workbook.removeSheetAt(i);
            }
        }
        Books.forgetValues(workbook);
        return Files.write(folder.resolve("working.xlsx"), Books.bytes(workbook));
    }
}
