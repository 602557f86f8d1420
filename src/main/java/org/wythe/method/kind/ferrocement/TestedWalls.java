package org.wythe.method.kind.ferrocement;

import static org.wythe.units.Unit.KN;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wythe.calc.Calculation;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Table;
import org.wythe.calc.Tabulation;
import org.wythe.grid.Cell;
import org.wythe.schedule.Column;
import org.wythe.schedule.Kind;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Row;
import org.wythe.schedule.Working;
import org.wythe.units.Numbers;

/** The source's three tests, beside what this method predicts for them. */
final class TestedWalls {
    private static final Table TESTS = Table.load(TestedWalls.class, "tests.csv");

    private TestedWalls() {}

    static Tabulation table(Kind kind) {
        List<String> inputs = TESTS.headers().subList(0, TESTS.headers().indexOf("cracked"));
        List<Calculation> walls = TESTS.lines().stream()
                .map(test -> Working.work(kind, row(kind, inputs, test)))
                .toList();
        Map<String, List<String>> rows = new LinkedHashMap<>();
        BiConsumer<String, String> add =
                (name, text) -> rows.computeIfAbsent(name, key -> new ArrayList<>(List.of(name)))
                        .add(text);
        for (int i = 0; i < walls.size(); i++) {
            Calculation wall = walls.get(i);
            Table.Line test = TESTS.lines().get(i);
            Function<NumberColumn, Step> steps =
                    column -> wall.step(column.term().key()).orElseThrow();
            List<Estimates.Estimate> estimates = new ArrayList<>(Estimates.of(steps));
            estimates.addAll(List.of(
                    new Estimates.Estimate(
                            "Proposed ultimate, equation 12",
                            steps.apply(Design.PROPOSED).value()),
                    new Estimates.Estimate(
                            "Source's allowable", steps.apply(Design.ALLOWABLE).value()),
                    new Estimates.Estimate(
                            "Design load", steps.apply(Design.DESIGN).value())));
            add.accept("Test: failure", test.text("failed"));
            add.accept("Test: first crack", test.text("cracked"));
            estimates.forEach(estimate -> add.accept(
                    estimate.name(),
                    Numbers.fixed(KN.fromSi(estimate.load()), 0) + " ("
                            + Numbers.fixed(KN.toSi(test.number("failed")) / estimate.load(), 2) + ")"));
        }
        return new Tabulation(
                Part.RESULTS,
                "the source's three tests beside the predictions for them, in kN. In brackets is the"
                        + " failure load over the prediction: below 1 is an overestimate."
                        + " A wall with plaster only failed at 377 kN.",
                Stream.concat(
                                Stream.of("Load"),
                                TESTS.lines().stream()
                                        .map(line -> line.text("ID") + ", " + line.text("Mesh layers") + " layers"))
                        .toList(),
                List.copyOf(rows.values()));
    }

    private static Row row(Kind kind, List<String> inputs, Table.Line test) {
        Cell cell = new Cell(kind.name(), 0, 0, test.text("ID"));
        Map<String, Row.Filled> filled = new LinkedHashMap<>();
        for (Column column : kind.columns()) {
            if (column instanceof NumberColumn number && inputs.contains(column.name())) {
                double si = number.unit().toSi(test.number(column.name()));
                filled.put(column.name(), new Row.Filled(column, cell, test.text(column.name()), si, null));
            }
        }
        return new Row(cell, filled, List.of(), column -> Optional.empty(), List.of());
    }
}
