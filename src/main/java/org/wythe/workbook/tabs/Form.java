package org.wythe.workbook.tabs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.Column;
import org.wythe.schedule.Home;
import org.wythe.schedule.Kind;
import org.wythe.schedule.TextColumn;

/** The headers of a blank sheet. */
public record Form(String sheet, List<Field> fields) {

    /** How much a column matters to a newcomer, in the order in which the columns stand. */
    public enum Need {
        REQUIRED,
        OPTIONAL,
        /** Optional, and out of sight until it is wanted. */
        FOLDED,
        /** In an example, which has only the columns that it fills. */
        UNSTATED
    }

    /**
     * One header.
     *
     * @param choices the entries of its drop-down, if it has its own
     * @param source the range that holds the entries of its drop-down, or ""
     */
    public record Field(String header, String help, List<String> choices, boolean isText, Need need, String source) {
        public Field(String header, String help, List<String> choices, boolean isText) {
            this(header, help, choices, isText, Need.UNSTATED, "");
        }

        /**
         * Kinds that share a sheet may each declare a column of one name. Where they differ, the help says which is
         * which.
         */
        public static Field of(List<Column> namesakes, List<Kind> kinds) {
            Column first = namesakes.get(0);
            Map<String, Set<String>> users = new LinkedHashMap<>();
            namesakes.forEach(column -> users.computeIfAbsent(help(column), text -> new LinkedHashSet<>())
                    .addAll(kinds.stream()
                            .filter(kind -> kind.columns().contains(column))
                            .map(Kind::name)
                            .toList()));
            String help = users.size() == 1
                    ? help(first)
                    : users.entrySet().stream()
                            .map(each -> String.join(", ", each.getValue()) + ": " + each.getKey())
                            .collect(Collectors.joining("\n"));
            List<String> choices = namesakes.stream()
                    .flatMap(column ->
                            column instanceof ChoiceColumn<?> choice ? choice.labels().stream() : Stream.empty())
                    .distinct()
                    .toList();
            boolean allChoices = namesakes.stream().allMatch(ChoiceColumn.class::isInstance);
            return new Field(first.header(), help, allChoices ? choices : List.of(), first instanceof TextColumn);
        }

        /** For a blank sheet, where a load's header says whether it is factored, as "Dead load, unfactored". */
        Field placed(Column column, Need placed, String range) {
            String basis = column.declaration().basis();
            String name = basis.isEmpty() ? column.name() : column.name() + ", " + basis;
            return new Field(name + header.substring(column.name().length()), help, choices, isText, placed, range);
        }

        private static String help(Column column) {
            String accepts = column instanceof TextColumn ? "" : " Enter " + column.accepts() + ".";
            String fallback = column.defaultText().isEmpty() ? "" : " If blank, " + column.defaultText() + ".";
            return column.declaration().help() + accepts + fallback;
        }
    }

    /** Sites, Masonry, and a schedule of each kind, with every column that they offer. */
    public static List<Form> all(List<Kind> kinds) {
        List<Form> forms = new ArrayList<>();
        for (Home home : List.of(Home.SITES, Home.MASONRY)) {
            Stream<Column> columns = kinds.stream().flatMap(kind -> offered(kind, home));
            forms.add(of(home.sheet(), Stream.concat(Stream.of(Column.NAME, Column.DESCRIPTION), columns), kinds));
        }
        for (Kind kind : kinds) {
            List<Column> names = new ArrayList<>(List.of(Column.ID, Column.DESCRIPTION));
            offered(kind, Home.SITES).findAny().ifPresent(any -> names.add(Column.SITE));
            offered(kind, Home.MASONRY).findAny().ifPresent(any -> names.add(Column.MASONRY));
            forms.add(of(kind.name(), Stream.concat(names.stream(), offered(kind, Home.SCHEDULE)), List.of(kind)));
        }
        return forms;
    }

    static Stream<Column> offered(Kind kind, Home home) {
        return kind.columns().stream()
                .filter(column ->
                        column.declaration().offered() && column.declaration().home() == home);
    }

    static Map<String, List<Column>> byName(Stream<Column> columns) {
        return columns.collect(Collectors.groupingBy(Column::name, LinkedHashMap::new, Collectors.toList()));
    }

    private static Form of(String sheet, Stream<Column> columns, List<Kind> kinds) {
        return new Form(
                sheet,
                byName(columns).values().stream()
                        .map(namesakes -> Field.of(namesakes, kinds))
                        .toList());
    }
}
