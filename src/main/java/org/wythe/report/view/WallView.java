package org.wythe.report.view;

import java.util.List;
import java.util.function.Supplier;
import org.wythe.calc.Verdict;
import org.wythe.results.Member;
import org.wythe.results.Schedule;

/**
 * A row of a schedule, and what came of it.
 *
 * @param headline its main inputs, as typed
 * @param suitable how many of its variants are suitable
 * @param caveats what the verdict of any variant hangs on, each in a few words
 */
public record WallView(
        String anchor,
        String label,
        String description,
        List<String> headline,
        ResultView governing,
        List<ResultView> results,
        long suitable,
        List<String> caveats,
        Supplier<List<Comparison>> lazyDifferences) {

    /** The values in which its variants differ, where only one of them is worked in full. */
    public List<Comparison> differences() {
        return lazyDifferences.get();
    }

    static WallView of(String anchor, Schedule schedule, Member wall, Detail detail) {
        List<ResultView> results = wall.outcomes().stream().map(ResultView::of).toList();
        return new WallView(
                anchor,
                wall.label(),
                wall.description(),
                schedule.kind().headline().stream()
                        .map(column -> Comparison.typed(wall, column.name()))
                        .toList(),
                results.get(wall.outcomes().indexOf(wall.governing())),
                results,
                wall.outcomes().stream()
                        .filter(outcome -> outcome.calculation().verdict() == Verdict.SUITABLE)
                        .count(),
                results.stream()
                        .flatMap(result -> result.caveats().stream())
                        .distinct()
                        .toList(),
                new Lazy<>(() -> detail == Detail.STANDARD ? Comparison.ofVariants(wall) : List.of()));
    }
}
