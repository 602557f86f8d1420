package org.wythe.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.logging.LogManager;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.wythe.Rows;
import org.wythe.archive.Keys;
import org.wythe.cli.Invocation;
import org.wythe.cli.Main;
import org.wythe.grid.Grid;
import org.wythe.libreoffice.CalcBenchmark;
import org.wythe.method.shared.yieldline.LayoutBenchmark;
import org.wythe.server.Served;

/** Prints the figures of docs/speed.md. Arguments choose the benchmarks by name. */
public final class Benchmark {
    private final Path folder;

    private Benchmark(Path folder) {
        this.folder = folder;
    }

    public static void main(String[] args) throws Exception {
        LogManager.getLogManager().reset();
        Benchmark benchmark = new Benchmark(
                Files.createDirectories(Path.of("target", "benchmark").toAbsolutePath()));
        Map<String, Stopwatch.Task> all = new LinkedHashMap<>();
        all.put("example", benchmark::example);
        Estate estate = new Estate(benchmark.folder);
        all.put("start", estate::start);
        all.put("summary", estate::summary);
        all.put("check", estate::check);
        all.put("limit", estate::limit);
        all.put("scale", estate::scale);
        all.put("pack", estate::pack);
        Openings openings = new Openings(benchmark.folder);
        all.put("openings", openings::commands);
        all.put("openings-memory", openings::memory);
        all.put("remedies", benchmark::remedies);
        all.put("layout", LayoutBenchmark::run);
        all.put("flood", benchmark::flood);
        all.put("shapes", benchmark::shapes);
        all.put("kinds", benchmark::kinds);
        all.put("sign", benchmark::sign);
        all.put("audit", benchmark::audit);
        all.put("add-in", benchmark::addIn);
        all.put("calc", () -> CalcBenchmark.run(benchmark.folder));
        for (String name : args.length == 0 ? all.keySet() : List.of(args)) {
            Objects.requireNonNull(all.get(name), () -> "The benchmarks are " + all.keySet())
                    .run();
        }
    }

    public static void print(String format, Object... figures) {
        System.out.println(String.format(Locale.ROOT, format, figures));
    }

    private void example() throws Exception {
        Path example = Path.of("workbooks", "example.xlsx");
        double[] times = Stopwatch.medians(
                5,
                Stopwatch.java(256, Main.class, "run", example, "--out", folder),
                Stopwatch.java(256, PoiAlone.class, example, folder.resolve("poi.xlsx")));
        print("example: run %.2f s, POI open and save %.2f s, ratio %.2f", times[0], times[1], times[0] / times[1]);
    }

    private void flood() throws Exception {
        double seconds = warm(schedule(Rows.floodWall(), 2000, "Length", 2, 6))[0];
        print(
                "flood: %.0f envelope walls a second, in a heap of %d MB",
                2000 / seconds, Runtime.getRuntime().maxMemory() >> 20);
    }

    private void shapes() throws Exception {
        double seconds = warm(schedule(Rows.shapedWall().with("Find=cheapest shape"), 20, "Wind pressure", 0.4, 4))[0];
        print("shapes: %.3f s for a search over all four shapes", seconds / 20);
    }

    private void remedies() throws Exception {
        double[] times = warm(
                Rows.gardenWall().with("Height=3|Find=remedy").grid(),
                Rows.gardenWall()
                        .with("Support=panel|Length=7|Height=3|Thickness=110|Find=remedy")
                        .grid(),
                Rows.panel()
                        .with("Length=7|Height=3|Thickness=100|Wind pressure=1|Find=remedy")
                        .grid());
        print(
                "remedies: a free-standing wall in %.0f ms, an AS 3700 panel in %.0f ms, a Eurocode panel in"
                        + " %.0f ms (target 200)",
                times[0] * 1e3, times[1] * 1e3, times[2] * 1e3);
    }

    private void kinds() throws Exception {
        int rows = 5000;
        double[] times = warm(
                schedule(Rows.gardenWall(), rows, "Height", 1, 2),
                schedule(Rows.casedWall(), rows, "Height", 1, 2),
                schedule(Rows.stoneWall(), rows, "Height", 2, 3),
                schedule(Rows.lintel(), rows, "Span", 1, 2),
                schedule(Rows.reinforcedWall("AS 3700"), rows, "Height", 1, 2),
                schedule(Rows.reinforcedWall("Eurocode 6"), rows, "Height", 1, 2),
                schedule(Rows.retainingWall("AS 3700"), rows, "Height", 1, 2),
                schedule(Rows.retainingWall("Eurocode 6"), rows, "Height", 1, 2),
                schedule(Rows.shearWall("AS 3700"), rows, "Height", 2, 2.9),
                schedule(Rows.shearWall("Eurocode 6"), rows, "Height", 2, 2.9));
        print(
                "kinds: Walls %.0f microseconds a row; against that, Ferrocement %.2f, Stone walls %.2f, Lintels %.2f",
                times[0] / rows * 1e6, times[1] / times[0], times[2] / times[0], times[3] / times[0]);
        print(
                "kinds, to AS 3700 and Eurocode 6: Reinforced walls %.2f and %.2f, Retaining walls %.2f and %.2f,"
                        + " Shear walls %.2f and %.2f",
                times[4] / times[0],
                times[5] / times[0],
                times[6] / times[0],
                times[7] / times[0],
                times[8] / times[0],
                times[9] / times[0]);
    }

    private void sign() throws Exception {
        Path walls = csv("sign", schedule(Rows.gardenWall(), 170, "Height", 1, 3));
        Path pack = folder.resolve("walls-sign.pdf");
        Path signed = folder.resolve("signed.pdf");
        Stopwatch.Task signing = Stopwatch.java(
                256,
                Main.class,
                "sign",
                pack,
                "--keystore",
                Keys.signer("Benchmark", "RSA").keystore(folder, true),
                "--out",
                signed);
        double[] times = Stopwatch.medians(3, Stopwatch.java(256, Main.class, "run", walls, "--no-workbook"), () -> {
            Files.deleteIfExists(signed);
            signing.run();
        });
        print(
                "sign: %d pages made in %.2f s and signed in %.2f s, ratio %.2f",
                pages(pack), times[0], times[1], times[1] / times[0]);
    }

    private void audit() throws Exception {
        int count = 200;
        Keys signer = Keys.signer("Benchmark", "RSA");
        Path root = signer.pem(folder);
        Path archive = Files.createDirectories(folder.resolve("archive"));
        List<Stopwatch.Task> singly = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Path walls = csv("audit", schedule(Rows.gardenWall(), 5, "Height", 1 + i / 400.0, 2));
            Invocation.of("run", walls, "--no-workbook", "--embed-inputs", "--detail", "summary");
            Path pack = Files.write(
                    archive.resolve(i + ".pdf"), signer.sign(Files.readAllBytes(folder.resolve("walls-audit.pdf"))));
            singly.add(Stopwatch.java(256, Main.class, "verify", pack, "--trust", root));
        }
        double[] times =
                Stopwatch.medians(1, Stopwatch.java(256, Main.class, "verify", archive, "--trust", root), () -> {
                    for (Stopwatch.Task command : singly) {
                        command.run();
                    }
                });
        print(
                "audit: %d packs verified in one command in %.1f s, and one by one in %.1f s, ratio %.3f",
                count, times[0], times[1], times[0] / times[1]);
    }

    private void addIn() throws Exception {
        Grid walls = schedule(Rows.gardenWall(), 1000, "Height", 1, 2);
        List<Map<String, Object>> calls = walls.rows().stream()
                .skip(1)
                .map(row ->
                        Map.<String, Object>of("name", "CHECK", "arguments", List.of(Map.of("range", 0), List.of(row))))
                .toList();
        List<Map<String, Object>> sheets = Served.exampleSheets("values");
        try (Served served = new Served(folder)) {
            Stopwatch.Task[] tasks = {
                () -> served.post("/api/working", Map.of("sheets", sheets, "sheet", "Walls", "row", 3))
                        .required("line"),
                () -> served.post("/api/working", Map.of("sheets", sheets, "sheet", "Walls", "row", 2))
                        .required("line"),
                () -> {
                    for (int first = 0; first < 1000; first += 500) {
                        served.post(
                                        "/api/functions",
                                        Map.of(
                                                "ranges",
                                                List.of(walls.rows().subList(0, 1)),
                                                "calls",
                                                calls.subList(first, first + 500)))
                                .requiredAt("/results/499/value");
                    }
                }
            };
            Stopwatch.medians(5, tasks);
            double[] times = Stopwatch.medians(9, tasks);
            print(
                    "add-in: a wall's working in %.0f ms, or %.0f ms with five searches (target 50); 1,000 cell"
                            + " functions in %.2f s; heap %d MB",
                    times[0] * 1000,
                    times[1] * 1000,
                    times[2],
                    Runtime.getRuntime().maxMemory() >> 20);
        }
    }

    static int pages(Path pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
            return document.getNumberOfPages();
        }
    }

    private Path csv(String name, Grid grid) throws IOException {
        return csv(folder.resolve("walls-" + name + ".csv"), grid);
    }

    static Path csv(Path file, Grid grid) throws IOException {
        return Files.write(
                file, grid.rows().stream().map(row -> String.join(",", row)).toList());
    }

    /** Rows that differ in one input. */
    static Grid schedule(Rows row, int count, String header, double from, double to) {
        return schedule(IntStream.range(0, count)
                .mapToObj(i -> row.with(header, from + (to - from) * i / count).with("ID=W" + i))
                .toList());
    }

    /** Of rows that fill the same columns. */
    static Grid schedule(List<Rows> rows) {
        return new Grid(
                rows.get(0).kind(),
                Stream.concat(
                                Stream.of(rows.get(0).grid().rows().get(0)),
                                rows.stream().map(row -> row.grid().rows().get(1)))
                        .toList());
    }

    /** The seconds to calculate each, once the code is warm. */
    private static double[] warm(Grid... grids) throws Exception {
        Stopwatch.Task[] tasks = Arrays.stream(grids)
                .<Stopwatch.Task>map(grid -> () -> {
                    if (Rows.calculate(grid).hasErrors()) {
                        throw new IllegalStateException(
                                Rows.calculate(grid).problems().toString());
                    }
                })
                .toArray(Stopwatch.Task[]::new);
        Stopwatch.medians(2, tasks);
        return Stopwatch.medians(5, tasks);
    }
}
