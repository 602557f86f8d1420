package org.wythe.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wythe.Rows;
import org.wythe.calc.Calculation;
import org.wythe.calc.Check;
import org.wythe.calc.Origin;
import org.wythe.calc.Step;
import org.wythe.engine.Kinds;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.Column;
import org.wythe.schedule.Kind;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Range;
import org.wythe.units.Numbers;

/** For each input column of each kind: changing it moves a result, or else its cell is reported as unused. */
class EveryColumnTest {
    private static final int WALLS = 6;

    /** Searches have their own tests, and the rest repeat a column under another number. */
    private static final Pattern SKIPPED = Pattern.compile("Find|(Opening|Bearing|Post|Step) ([2-9]|\\d\\d).*");

    static List<String> kinds() {
        return LawsTest.kinds();
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void aChangeMovesAResultOrIsReported(String name) {
        Kind kind = Kinds.ALL.stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        RandomWalls random = new RandomWalls(name.length());
        List<Rows> walls = Stream.generate(() -> RandomWalls.KINDS.get(name).apply(random))
                .filter(wall -> wall.work().governing().isPresent())
                .limit(WALLS)
                .toList();
        List<String> faults = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Column column : kind.columns()) {
            boolean input = column instanceof NumberColumn number
                    ? !number.isResult() || column.declaration().offered()
                    : column instanceof ChoiceColumn;
            if (input
                    && seen.add(column.name())
                    && !SKIPPED.matcher(column.name()).matches()) {
                // These take the general method in a flood, which is slow.
                boolean costly = name.equals("Flood") && column.name().matches("Method|.* edge");
                faults.addAll(faults(
                        column,
                        costly
                                ? List.of(Rows.floodWall()
                                        .with("Length=2|Height=1|Flood depth=0.5|D_u=1|D_bend=1|D_bend_unbonded=1"))
                                : walls));
            }
        }
        assertThat(seen).hasSizeGreaterThan(5);
        assertThat(faults).isEmpty();
    }

    private static List<String> faults(Column column, List<Rows> walls) {
        List<String> faults = new ArrayList<>();
        boolean accounted = false;
        for (Rows wall : walls) {
            List<Calculation> found = values(column, wall).stream()
                    .map(value -> completed(wall, column)
                            .with(column.name() + "=" + value)
                            .work())
                    .toList();
            found.stream()
                    .filter(each -> each.reason().contains("fault of its own"))
                    .forEach(each -> faults.add(each.reason() + wall));
            List<Calculation> reported = found.stream()
                    .filter(each -> each.unused().stream()
                            .anyMatch(cell -> cell.column().equals(column.name())))
                    .toList();
            if (reported.stream().map(EveryColumnTest::utilisations).distinct().count() > 1) {
                faults.add(column.name() + " is reported as unused, yet moves a check of " + wall);
            }
            boolean moves =
                    found.stream().map(each -> results(each, column)).distinct().count() > 1;
            // A choice may rightly change nothing in one wall, as fixed and simple do in a strip. An action may not.
            if (!moves
                    && reported.size() < found.size()
                    && column.stake().adverse()
                    && column instanceof NumberColumn
                    && found.get(0).governing().isPresent()) {
                faults.add(column.name() + " is passed over in " + wall);
            }
            accounted |= moves
                    || !reported.isEmpty()
                    || found.stream()
                            .allMatch(
                                    each -> each.reason().contains(column.name().split(" ")[0]));
        }
        return accounted ? faults : List.of(column.name() + " never moves a result, and is never reported");
    }

    /** A footing's columns mean nothing one at a time. */
    private static Rows completed(Rows wall, Column column) {
        return column.name().startsWith("Footing")
                ? wall.with("Footing depth=400|Footing width=700|Soil bearing=150|Soil friction=0.45")
                : wall;
    }

    private static List<String> values(Column column, Rows wall) {
        if (column instanceof ChoiceColumn<?> choice) {
            return choice.labels();
        }
        Range range = ((NumberColumn) column).range();
        double usual = wall.get(column.name()).isEmpty()
                ? (range.least() > 0 ? range.middle() : range.greatest() / 50)
                : Double.parseDouble(wall.get(column.name()));
        return DoubleStream.of(
                        usual,
                        usual / 2 + range.least() / 2,
                        Math.min(range.greatest(), 3 * usual + range.greatest() / 12))
                .mapToObj(value -> Numbers.exact(range.whole() ? Math.ceil(value) : value))
                .toList();
    }

    private static List<Double> utilisations(Calculation calculation) {
        return calculation.checks().stream().map(Check::utilisation).toList();
    }

    private static List<Object> results(Calculation calculation, Column changed) {
        return List.of(
                calculation.verdict(),
                calculation.steps().stream()
                        .filter(step -> !step.key().equals(changed.key()) && step.origin() != Origin.GIVEN)
                        .map(Step::value)
                        .toList(),
                utilisations(calculation));
    }
}
