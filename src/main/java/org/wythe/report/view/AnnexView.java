package org.wythe.report.view;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wythe.calc.Check;
import org.wythe.calc.Citation;
import org.wythe.calc.Note;
import org.wythe.calc.Source;
import org.wythe.grid.Cell;
import org.wythe.report.layout.Exhibits;
import org.wythe.results.Member;
import org.wythe.results.Schedule;
import org.wythe.schedule.Column;
import org.wythe.schedule.Kind;

/**
 * The annex of one schedule.
 *
 * @param headline the names of the inputs that each wall's own headline holds
 */
public record AnnexView(
        String letter,
        String kind,
        String title,
        String basis,
        String method,
        List<String> headline,
        List<WallView> walls,
        List<Matrix> matrices,
        List<Source> sources,
        List<Schedule.Remark> assumptions,
        List<Schedule.Remark> notChecked,
        List<Schedule.Remark> warnings,
        List<Schedule.Remark> toConfirm,
        Supplier<ByWall> lazyByWall,
        Supplier<List<Comparison>> lazyInputs,
        Supplier<Map<String, PartView>> lazyParts) {

    /** The working, a wall at a time. */
    public ByWall byWall() {
        return lazyByWall.get();
    }

    /** The inputs of all the walls, side by side. */
    public List<Comparison> inputs() {
        return lazyInputs.get();
    }

    /** The working by topic, in parts named introduction, actions, analysis, capacity and results. */
    public Map<String, PartView> parts() {
        return lazyParts.get();
    }

    /** Walls against some of the variants that they share. Each row's results stand in the order of the variants. */
    public record Matrix(List<String> variants, List<MatrixRow> rows) {}

    /** One wall of a matrix. */
    public record MatrixRow(WallView wall, List<ResultView> results) {}

    static AnnexView of(String letter, Schedule schedule, Detail detail, Exhibits exhibits) {
        Map<Cell, WallView> walls = new LinkedHashMap<>();
        for (Member wall : schedule.members()) {
            walls.put(wall.key(), WallView.of(letter + "-wall-" + walls.size(), schedule, wall, detail));
        }
        Kind kind = schedule.kind();
        List<WallView> views = List.copyOf(walls.values());
        return new AnnexView(
                letter,
                kind.name(),
                kind.title(),
                kind.basis(),
                kind.method(),
                kind.headline().stream().map(Column::name).toList(),
                views,
                schedule.matrices().stream()
                        .flatMap(matrix -> matrices(matrix, walls))
                        .toList(),
                sources(schedule),
                schedule.remarks(Note.Type.ASSUMPTION),
                schedule.remarks(Note.Type.NOT_CHECKED),
                schedule.remarks(Note.Type.WARNING),
                schedule.remarks(calculation -> calculation.unconfirmed().stream()
                        .map(step -> step.key() + ", the " + step.term().meaning() + ", in "
                                + step.derivation().citation() + ".")
                        .toList()),
                new Lazy<>(() -> ByWall.of(letter, schedule, views, detail, exhibits)),
                new Lazy<>(() -> detail == Detail.SUMMARY ? List.of() : Comparison.ofInputs(schedule)),
                new Lazy<>(() -> PartView.all(schedule, detail, new StepBook(letter, exhibits), exhibits)));
    }

    private static Stream<Matrix> matrices(Schedule.Matrix matrix, Map<Cell, WallView> walls) {
        List<WallView> views = matrix.members().stream()
                .map(wall -> Objects.requireNonNull(walls.get(wall.key())))
                .toList();
        List<Integer> indices =
                IntStream.range(0, matrix.variants().size()).boxed().toList();
        return Comparison.pages(indices).stream()
                .map(some -> new Matrix(
                        some.stream().map(matrix.variants()::get).toList(),
                        views.stream()
                                .map(wall -> new MatrixRow(
                                        wall,
                                        some.stream().map(wall.results()::get).toList()))
                                .toList()));
    }

    private static List<Source> sources(Schedule schedule) {
        return schedule.calculations()
                .flatMap(calculation -> Stream.concat(
                        calculation.steps().stream()
                                .map(step -> step.derivation().citation()),
                        calculation.checks().stream().map(Check::citation)))
                .map(Citation::source)
                .filter(source -> !source.name().isEmpty())
                .distinct()
                .sorted(Comparator.comparing(Source::name))
                .toList();
    }
}
