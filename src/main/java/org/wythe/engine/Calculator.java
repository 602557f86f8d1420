package org.wythe.engine;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.wythe.grid.Cell;
import org.wythe.grid.Fingerprint;
import org.wythe.grid.Grid;
import org.wythe.grid.Limit;
import org.wythe.grid.Problem;
import org.wythe.grid.Progress;
import org.wythe.reading.Inputs;
import org.wythe.reading.ListedRow;
import org.wythe.reading.Recogniser;
import org.wythe.results.Member;
import org.wythe.results.Results;
import org.wythe.results.Schedule;
import org.wythe.schedule.Kind;

/** Calculates every schedule among some sheets. One bad row never stops another. */
public final class Calculator {
    static final long ALL = Long.MAX_VALUE;

    private static final String STAGE = "Calculating";
    private static final int FEW_ROWS = 200;

    private final List<Kind> kinds;
    private final List<Grid> grids;
    private final Progress progress;
    private final Predicate<Cell> wanted;
    private final Set<Problem> problems = new LinkedHashSet<>();
    private int rowsDone;

    /** A row's calculations, and what was wrong with it. */
    private record Worked(Member wall, List<Problem> problems) {}

    private Calculator(List<Kind> kinds, List<Grid> grids, Predicate<Cell> wanted, Progress progress) {
        this.kinds = kinds;
        this.grids = grids;
        this.progress = progress;
        this.wanted = wanted;
    }

    public static Results calculate(List<Kind> kinds, List<Grid> grids, Progress progress) {
        return calculate(kinds, grids, key -> true, progress, ALL);
    }

    /** Only the rows whose ID cells pass a test. Past so many calculations, only their gists are held. */
    static Results calculate(
            List<Kind> kinds, List<Grid> grids, Predicate<Cell> wanted, Progress progress, long mostHeld) {
        return new Calculator(kinds, grids, wanted, progress).calculate(mostHeld);
    }

    private Results calculate(long mostHeld) {
        Inputs inputs = Inputs.read(kinds, grids);
        problems.addAll(inputs.problems());
        boolean held = count(inputs.schedules()) <= mostHeld;

        CompletableFuture<String> fingerprint = fingerprint(inputs.sheets());
        int rows = (int) inputs.schedules().stream()
                .flatMap(plan -> plan.rows().stream())
                .map(ListedRow::key)
                .filter(wanted)
                .count();
        progress.report(STAGE, 0, rows);
        List<Schedule> schedules = inputs.schedules().stream()
                .map(plan -> schedule(plan, rows, new RowCalculator(plan.kind(), held)))
                .filter(schedule -> !schedule.members().isEmpty())
                .toList();
        if (schedules.isEmpty() && problems.stream().noneMatch(Problem::isError)) {
            problems.add(Problem.ofFile(
                    "No walls were found. List them, one a row, on a sheet called " + new Recogniser(kinds).names()
                            + " that has an ID column. \"wythe new\" writes a workbook to start from."));
        }
        List<Schedule> warned = SampleWarning.warn(TwoStandardsWarning.warn(schedules), grids, problems::add);
        List<String> names = inputs.sheets().stream().map(Grid::name).toList();
        return new Results(inputs.project(), warned, List.copyOf(problems), names, fingerprint.join());
    }

    /** The calculations asked for, which must be within the limit. */
    private long count(List<Inputs.Listed> plans) {
        boolean hasLists = grids.stream()
                .flatMap(grid -> grid.rows().stream())
                .flatMap(List::stream)
                .anyMatch(text -> text.indexOf(';') >= 0);
        long count = 0;
        for (Inputs.Listed plan : plans) {
            for (ListedRow line : plan.rows()) {
                count += !wanted.test(line.key()) ? 0 : hasLists ? RowCalculator.count(line) : 1;
                Limit.CALCULATIONS.check(count, "By this row, the file", line::key);
            }
        }
        return count;
    }

    /** For a few rows, such as a cell function's, starting a thread would cost more than the work. */
    private static CompletableFuture<String> fingerprint(List<Grid> sheets) {
        return sheets.stream().mapToInt(sheet -> sheet.rows().size()).sum() < FEW_ROWS
                ? CompletableFuture.completedFuture(Fingerprint.of(sheets))
                : CompletableFuture.supplyAsync(() -> Fingerprint.of(sheets));
    }

    private synchronized void reportRow(int rows) {
        progress.report(STAGE, ++rowsDone, rows);
    }

    private Schedule schedule(Inputs.Listed plan, int rows, RowCalculator calculator) {
        boolean spread =
                plan.rows().stream().map(line -> line.key().sheet()).distinct().count() > 1;
        Function<Cell, List<String>> name = key -> List.of(key.sheet(), key.text());
        Map<List<String>, Cell> firstUses = plan.rows().stream()
                .map(ListedRow::key)
                .collect(Collectors.toMap(name, key -> key, (first, later) -> first));
        // Rows are independent, and the stream keeps their order.
        List<Worked> worked = plan.rows().parallelStream()
                .filter(line -> wanted.test(line.key()))
                .map(line -> {
                    List<Problem> faults = new ArrayList<>();
                    Member wall = calculator.work(
                            line,
                            spread ? line.key().sheet() + ": " : "",
                            Objects.requireNonNull(firstUses.get(name.apply(line.key()))),
                            faults);
                    reportRow(rows);
                    return new Worked(wall, faults);
                })
                .toList();
        worked.forEach(row -> problems.addAll(row.problems));
        return new Schedule(plan.kind(), worked.stream().map(Worked::wall).toList());
    }
}
