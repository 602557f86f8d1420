package org.wythe.libreoffice;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.wythe.Rows;
import org.wythe.grid.Cell;
import org.wythe.tools.Benchmark;
import org.wythe.tools.Stopwatch;

/** Times an edit on which a thousand WYTHE.CHECK cells depend, until the last of them has its verdict. */
public final class CalcBenchmark {
    private static final int WALLS = 1000;

    private CalcBenchmark() {}

    public static void run(Path folder) throws Exception {
        List<List<String>> wall = Rows.gardenWall().grid().rows();
        int width = wall.get(0).size();
        String last = Cell.letters(width - 1);
        List<List<String>> rows = new ArrayList<>();
        for (int row = 2; row < WALLS + 2; row++) {
            List<String> cells = new ArrayList<>(wall.get(1));
            cells.set(wall.get(0).indexOf("Height"), "=$Sheet1.$A$1+" + row + "/" + WALLS);
            cells.add("=" + Declarations.FUNCTIONS + ".check(A1:" + last + "1;A" + row + ":" + last + row + ")");
            rows.add(cells);
        }
        String checks = Cell.letters(width);
        try (Office office = Office.withExtension(Files.createTempDirectory(folder, "calc"));
                Book book = office.blank()) {
            book.addSheet("Walls");
            book.type("Sheet1!A1", "1");
            book.fill("Walls!A1:" + last + "1", wall.subList(0, 1));
            book.fill("Walls!A2:" + checks + (WALLS + 1), rows);
            AtomicInteger edits = new AtomicInteger();
            Stopwatch.Task edit = () -> {
                // No wall is ever as it was before, so no answer can be remembered.
                book.type("Sheet1!A1", "=1+" + edits.incrementAndGet() + "/77777");
                List<Object> verdicts = book.values("Walls!" + checks + "2:" + checks + (WALLS + 1));
                if (!verdicts.stream().allMatch(verdict -> verdict.toString().endsWith("SUITABLE"))) {
                    throw new IllegalStateException("Not every wall has a verdict: " + verdicts.get(0));
                }
            };
            Stopwatch.medians(8, edit);
            Benchmark.print("calc: 1,000 WYTHE.CHECK cells recalculate in %.2f s", Stopwatch.medians(7, edit)[0]);
        }
    }
}
