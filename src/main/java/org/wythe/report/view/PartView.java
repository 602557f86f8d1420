package org.wythe.report.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wythe.calc.Calculation;
import org.wythe.calc.Figure;
import org.wythe.calc.Origin;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Tabulation;
import org.wythe.calc.Topic;
import org.wythe.calc.Verdict;
import org.wythe.report.layout.Exhibits;
import org.wythe.results.Schedule;

/** One part of an annex: its topics, then its figures and tables. */
public record PartView(List<TopicView> topics, List<FigureView> figures, List<TableView> tables) {

    private static final String ALL = "All walls";

    /** A topic. Its values are the closing Parameter and Value tables, with a column for each group. */
    public record TopicView(String title, List<Group> groups, List<Comparison> values) {}

    /** The steps of a topic that some walls share. */
    public record Group(String label, List<StepView> steps) {}

    /** A drawing, by its ref for {@code <figure>}. */
    public record FigureView(int ref, String label, String caption) {}

    /** A table that a method made, and the walls that it is for. */
    public record TableView(String label, String caption, List<String> headers, List<List<String>> rows) {
        static TableView of(String label, Tabulation table, Detail detail) {
            return new TableView(
                    label, table.caption(), table.headers(), detail == Detail.FULL ? table.rows() : table.abridged());
        }

        /** Columns of figures are set right, and those of words left. */
        public String align() {
            return IntStream.range(0, headers.size())
                    .mapToObj(i -> i > 0
                                    && rows.stream().anyMatch(row -> !row.get(i).isEmpty())
                                    && rows.stream()
                                            .noneMatch(row ->
                                                    row.get(i).matches(".* = .*|\\p{Lu}?\\p{Ll}+ .*|\\p{Lu}\\p{Ll}+"))
                            ? "right"
                            : "left")
                    .collect(Collectors.joining(" "));
        }
    }

    /** The figures and tables of all the walls together. */
    static PartView overall(Schedule schedule, Detail detail, Exhibits exhibits) {
        return new PartView(
                List.of(),
                (detail == Detail.SUMMARY ? List.<Figure>of() : schedule.figures())
                        .stream()
                                .map(figure -> new FigureView(
                                        exhibits.drawing(figure.drawing().get()), ALL, figure.caption()))
                                .toList(),
                schedule.tables().stream()
                        .map(table -> TableView.of(ALL, table, detail))
                        .toList());
    }

    static Map<String, PartView> all(Schedule schedule, Detail detail, StepBook book, Exhibits exhibits) {
        List<Worked> worked = schedule.members().stream()
                .flatMap(wall -> detail.worked(wall).stream().map(outcome -> new Worked(wall, outcome)))
                .filter(each -> each.calculation().verdict() != Verdict.ERROR)
                .toList();
        Map<String, PartView> parts = new HashMap<>();
        List<Figure> overallFigures = worked.isEmpty() ? List.of() : schedule.figures();
        List<Tabulation> overallTables = schedule.tables();
        for (Part part : Part.values()) {
            List<TopicView> topics = schedule.topics().stream()
                    .filter(topic -> topic.part() == part)
                    .map(topic -> topic(topic, worked, book))
                    .filter(topic -> !topic.groups.isEmpty())
                    .toList();
            List<FigureView> figures = new ArrayList<>(figures(part, worked, exhibits));
            overallFigures.stream()
                    .filter(figure -> figure.part() == part)
                    .forEach(figure -> figures.add(
                            new FigureView(exhibits.drawing(figure.drawing().get()), ALL, figure.caption())));
            List<TableView> tables = new ArrayList<>(tables(part, worked, detail));
            overallTables.stream()
                    .filter(table -> table.part() == part)
                    .forEach(table -> tables.add(TableView.of(ALL, table, detail)));
            parts.put(part.name().toLowerCase(Locale.ROOT), new PartView(topics, figures, tables));
        }
        return parts;
    }

    private static TopicView topic(Topic topic, List<Worked> worked, StepBook book) {
        Function<Calculation, List<Step>> stepsOf = calculation -> calculation.steps().stream()
                .filter(step -> step.term().topic().equals(topic)
                        && !(Calculation.isFinding(step) && step.origin() == Origin.SEARCH))
                .toList();
        List<Group> groups = new ArrayList<>();
        List<Map.Entry<String, List<Step>>> columns = new ArrayList<>();
        for (Shared<List<Integer>> shared : share(worked, calculation -> {
            List<Integer> identities =
                    stepsOf.apply(calculation).stream().map(book::identity).toList();
            return identities.isEmpty() ? List.of() : List.of(identities);
        })) {
            List<Step> steps = stepsOf.apply(shared.first);
            groups.add(new Group(shared.label, steps.stream().map(book::print).toList()));
            columns.add(Map.entry(shared.label, steps));
        }
        return new TopicView(topic.title(), groups, Comparison.ofSteps(columns));
    }

    private static List<FigureView> figures(Part part, List<Worked> worked, Exhibits exhibits) {
        return share(
                        worked,
                        calculation -> calculation.figures().stream()
                                .filter(figure -> figure.part() == part)
                                .map(figure -> Map.entry(
                                        figure.caption(), figure.drawing().get()))
                                .toList())
                .stream()
                .map(shared ->
                        new FigureView(exhibits.drawing(shared.item.getValue()), shared.label, shared.item.getKey()))
                .toList();
    }

    private static List<TableView> tables(Part part, List<Worked> worked, Detail detail) {
        return share(
                        worked,
                        calculation -> calculation.tables().stream()
                                .filter(table -> table.part() == part)
                                .toList())
                .stream()
                .map(shared -> TableView.of(shared.label, shared.item, detail))
                .toList();
    }

    private record Shared<T>(T item, String label, Calculation first) {}

    /** Each distinct item once, labelled with the calculations that have it. */
    private static <T> List<Shared<T>> share(List<Worked> worked, Function<Calculation, List<T>> itemsOf) {
        IdentityHashMap<Calculation, List<T>> known = new IdentityHashMap<>();
        Function<Calculation, List<T>> items = calculation -> known.computeIfAbsent(calculation, itemsOf);
        Map<T, List<Worked>> owners = new LinkedHashMap<>();
        for (Worked each : worked) {
            items.apply(each.calculation())
                    .forEach(item -> owners.computeIfAbsent(item, key -> new ArrayList<>())
                            .add(each));
        }
        List<Shared<T>> shared = new ArrayList<>();
        owners.forEach((item, some) -> shared.add(new Shared<>(
                item,
                Worked.label(
                        some,
                        each -> each.wall().outcomes().stream()
                                .allMatch(outcome ->
                                        items.apply(outcome.calculation()).contains(item))),
                some.get(0).calculation())));
        return shared;
    }
}
