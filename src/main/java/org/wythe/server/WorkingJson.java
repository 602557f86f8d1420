package org.wythe.server;

import java.util.Map;
import java.util.function.Predicate;
import org.wythe.grid.Cell;
import org.wythe.host.Markup;
import org.wythe.host.WallWorking;
import org.wythe.results.Results;

/** A wall's working, with its formulas and drawings as markup. */
final class WorkingJson {
    private WorkingJson() {}

    /** It is empty if no wall's ID cell passes the test. */
    static Map<String, Object> of(Results results, Predicate<Cell> selected, String variant) {
        return WallWorking.of(results, selected, variant).map(WorkingJson::of).orElse(Map.of());
    }

    private static Map<String, Object> of(WallWorking working) {
        return Map.of(
                "line",
                working.line(),
                "variants",
                working.variants(),
                "checks",
                working.checks(),
                "warnings",
                working.warnings(),
                "unused",
                working.unused(),
                "assumed",
                working.assumed(),
                "tables",
                working.tables(),
                "notChecked",
                working.notChecked(),
                "figures",
                working.figures().stream()
                        .map(figure -> Map.of(
                                "caption",
                                figure.caption(),
                                "svg",
                                Markup.svg(figure.drawing().get())))
                        .toList(),
                "topics",
                working.topics().stream()
                        .map(topic -> Map.of(
                                "title",
                                topic.title(),
                                "steps",
                                topic.steps().stream().map(WorkingJson::step).toList()))
                        .toList());
    }

    private static Map<String, Object> step(WallWorking.Worked step) {
        return Map.of(
                "meaning",
                step.meaning(),
                "source",
                step.source(),
                "lines",
                step.lines().stream()
                        .map(line -> Markup.equation(step.symbol(), line))
                        .toList());
    }
}
