package org.wythe.report.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wythe.calc.Input;
import org.wythe.calc.Origin;
import org.wythe.calc.Passage;
import org.wythe.calc.Step;
import org.wythe.calc.Term;
import org.wythe.results.Member;
import org.wythe.results.Outcome;
import org.wythe.results.Schedule;
import org.wythe.schedule.Column;

/** Values side by side, in no more columns than fit across a page. */
public record Comparison(List<String> columns, List<Parameter> rows) {
    static final int MOST_COLUMNS = 5;

    /** One line. The symbol and unit may be "". */
    public record Parameter(String name, String symbol, String unit, List<Reading> readings) {}

    /** A value, or "" where its column has none, and a note such as the cell that it came from. */
    public record Reading(String text, String note) {}

    /** Splits a list into the fewest runs that fit, as evenly as it can. */
    static <T> List<List<T>> pages(List<T> items) {
        int count = (items.size() + MOST_COLUMNS - 1) / MOST_COLUMNS;
        return IntStream.range(0, count)
                .mapToObj(i -> items.subList(i * items.size() / count, (i + 1) * items.size() / count))
                .toList();
    }

    /** Lists of steps against each other, each under its label. */
    static List<Comparison> ofSteps(List<Map.Entry<String, List<Step>>> columns) {
        return pages(columns).stream()
                .map(some -> {
                    Map<Term, Reading[]> readings = new LinkedHashMap<>();
                    Term.merged(some.stream().map(Map.Entry::getValue))
                            .forEach(term -> readings.put(term, blank(some.size())));
                    for (int i = 0; i < some.size(); i++) {
                        for (Step step : some.get(i).getValue()) {
                            Objects.requireNonNull(readings.get(step.term()))[i] = new Reading(
                                    ResultView.Value.of(step).figures(),
                                    step.origin() == Origin.GIVEN
                                            ? step.origin().label()
                                            : step.beside());
                        }
                    }
                    List<Parameter> rows = new ArrayList<>();
                    readings.forEach((term, line) -> rows.add(new Parameter(
                            term.meaning(), term.symbol(), term.unit().printed(), List.of(line))));
                    return new Comparison(some.stream().map(Map.Entry::getKey).toList(), rows);
                })
                .toList();
    }

    /** The steps whose values are not the same in all of a wall's variants. */
    static List<Comparison> ofVariants(Member wall) {
        return ofVariants(wall, step -> true);
    }

    /** Those of them that one variant's working prints, with its inputs, if the variants fit in two tables. */
    static List<Comparison> ofVariants(Member wall, List<Passage> working) {
        Set<String> printed = working.stream()
                .flatMap(passage -> passage.steps().stream())
                .flatMap(step -> Stream.concat(Stream.of(step), step.needs().stream()))
                .map(Step::key)
                .collect(Collectors.toSet());
        return wall.outcomes().size() > 2 * MOST_COLUMNS
                ? List.of()
                : ofVariants(wall, step -> printed.contains(step.key()));
    }

    private static List<Comparison> ofVariants(Member wall, Predicate<Step> wanted) {
        List<Outcome> outcomes = wall.outcomes().stream()
                .filter(outcome -> !outcome.calculation().steps().isEmpty())
                .toList();
        Map<String, List<Double>> values = new HashMap<>();
        outcomes.forEach(outcome -> outcome.calculation().steps().stream()
                .filter(wanted)
                .forEach(step -> values.computeIfAbsent(step.key(), key -> new ArrayList<>())
                        .add(step.value())));
        values.values()
                .removeIf(
                        all -> all.size() == outcomes.size() && Set.copyOf(all).size() == 1);
        return values.isEmpty()
                ? List.of()
                : ofSteps(outcomes.stream()
                        .map(outcome -> Map.entry(
                                outcome.variant(),
                                outcome.calculation().steps().stream()
                                        .filter(step -> values.containsKey(step.key()))
                                        .toList()))
                        .toList());
    }

    /** Every input of every wall, as typed, with its cell. */
    static List<Comparison> ofInputs(Schedule schedule) {
        List<String> order = Stream.concat(Stream.of(Column.SITE, Column.MASONRY), schedule.kind().columns().stream())
                .map(Column::name)
                .toList();
        List<Member> walls = schedule.members().stream()
                .filter(wall -> inputs(wall).findAny().isPresent())
                .toList();
        return pages(walls).stream()
                .map(some -> new Comparison(
                        some.stream().map(Member::label).toList(),
                        some.stream()
                                .flatMap(Comparison::inputs)
                                .map(Input::name)
                                .distinct()
                                .sorted(Comparator.comparingInt(order::indexOf))
                                .map(name -> new Parameter(
                                        name,
                                        "",
                                        "",
                                        some.stream()
                                                .map(wall -> new Reading(typed(wall, name), source(wall, name)))
                                                .toList()))
                                .toList()))
                .toList();
    }

    /** An input as typed. Where the variants differ in it, each one's. */
    static String typed(Member wall, String name) {
        return inputs(wall)
                .filter(input -> input.name().equals(name))
                .map(Input::typed)
                .distinct()
                .collect(Collectors.joining("; "));
    }

    private static String source(Member wall, String name) {
        List<String> sources = inputs(wall)
                .filter(input -> input.name().equals(name))
                .map(Input::source)
                .distinct()
                .toList();
        return sources.size() > 2 ? sources.get(0) + " …" : String.join("; ", sources);
    }

    private static Stream<Input> inputs(Member wall) {
        return wall.outcomes().stream().flatMap(outcome -> outcome.calculation().inputs().stream());
    }

    private static Reading[] blank(int count) {
        Reading[] readings = new Reading[count];
        Arrays.fill(readings, new Reading("", ""));
        return readings;
    }
}
