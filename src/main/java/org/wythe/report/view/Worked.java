package org.wythe.report.view;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.wythe.calc.Calculation;
import org.wythe.grid.Cell;
import org.wythe.grid.Names;
import org.wythe.results.Member;
import org.wythe.results.Outcome;

/** A calculation whose working is printed. */
record Worked(Member wall, Outcome outcome) {

    Calculation calculation() {
        return outcome.calculation();
    }

    /** Names some calculations. A wall's variant is named only when its other variants may differ. */
    static String label(List<Worked> some, Predicate<Worked> standsForWall) {
        Map<Cell, List<Worked>> byWall = some.stream()
                .collect(Collectors.groupingBy(worked -> worked.wall.key(), LinkedHashMap::new, Collectors.toList()));
        return Names.brief(byWall.values().stream()
                .map(same -> standsForWall.test(same.get(0))
                        ? same.get(0).wall.label()
                        : same.get(0)
                                .wall
                                .label(same.stream().map(Worked::outcome).toList()))
                .toList());
    }
}
