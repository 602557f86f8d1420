package org.wythe.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.wythe.grid.BadInput;
import org.wythe.grid.Cell;
import org.wythe.grid.Limit;
import org.wythe.grid.Problem;
import org.wythe.results.Project;
import org.wythe.schedule.Column;
import org.wythe.schedule.Row;
import org.wythe.schedule.TextColumn;

/** Turns a schedule's row into one {@link Row} for each variant, with what it inherits. */
record Variants(NamedRows sites, NamedRows masonry, Catalogue catalogue, Project project) {

    private record Combination(List<String> labels, List<Entry> entries) {
        Combination with(Entry entry, boolean listed) {
            return new Combination(listed ? append(labels, entry.cell().text()) : labels, append(entries, entry));
        }

        String name() {
            return String.join(" / ", labels);
        }
    }

    List<Variant> of(TableRow line) {
        List<Variant> variants = new ArrayList<>();
        Ignored ignored = Ignored.of(project).and(line);
        List<Row.Stray> strays = new ArrayList<>();
        for (Combination own : expand(new Combination(List.of(), List.of()), kept(line.entries(), ignored, strays))) {
            try {
                variants.addAll(inheriting(line, own, ignored, new ArrayList<>(strays)));
            } catch (BadInput fault) {
                variants.add(new Variant(own.name(), () -> {
                    throw fault;
                }));
            }
            checkCount(variants.size(), line.key());
        }
        return variants;
    }

    private List<Variant> inheriting(TableRow line, Combination own, Ignored ignored, List<Row.Stray> strays) {
        List<TableRow> lines = new ArrayList<>(List.of(line));
        Set<String> filled =
                own.entries().stream().map(entry -> entry.column().name()).collect(Collectors.toSet());
        List<Entry> inherited = new ArrayList<>();
        for (Entry entry : own.entries()) {
            if (entry.column() instanceof TextColumn name && name.isReference()) {
                TableRow parent = (name.equals(Column.SITE) ? sites : masonry).named(entry);
                lines.add(parent);
                inherited.addAll(kept(passedOn(parent, name.prefix(), filled, strays), ignored.and(parent), strays));
            }
        }
        code().filter(entry -> !filled.contains(entry.column().name())).ifPresent(inherited::add);
        return expand(own, inherited).stream()
                .map(all -> new Variant(
                        all.name(), () -> new RowReader(catalogue, strays).read(lines, all.entries(), ignored)))
                .toList();
    }

    /** The cells that a shared row passes on. The rest are set aside. */
    private List<Entry> passedOn(TableRow parent, String prefix, Set<String> filled, List<Row.Stray> strays) {
        List<Entry> entries = new ArrayList<>();
        for (Entry cell : parent.entries()) {
            Optional<Entry> entry = renamed(cell, prefix);
            if (cell.column() instanceof TextColumn text) {
                if (text.isReference()) {
                    throw new BadInput(Problem.error(
                            cell.cell(),
                            "One shared row cannot name another. Enter the " + text.name() + " in the schedule."));
                }
            } else if (entry.isEmpty()) {
                strays.add(RowReader.notNeeded(cell, "It is no property of a leaf."));
            } else if (filled.contains(entry.get().column().name())) {
                strays.add(RowReader.notNeeded(cell, "The wall's own cell takes its place."));
            } else {
                entries.add(entry.get());
            }
        }
        return entries;
    }

    /** Those that are not to be ignored. The rest are set aside. */
    private List<Entry> kept(List<Entry> entries, Ignored ignored, List<Row.Stray> strays) {
        Map<Boolean, List<Entry>> split =
                entries.stream().collect(Collectors.partitioningBy(entry -> ignored.covers(entry.column(), catalogue)));
        split.getOrDefault(true, List.of()).forEach(entry -> strays.add(RowReader.leftOut(entry)));
        return split.getOrDefault(false, List.of());
    }

    /** The project's Code, for a kind that can follow either. */
    private Optional<Entry> code() {
        return Optional.ofNullable(project.cells().get(Project.Field.CODE))
                .flatMap(cell -> catalogue
                        .match(Project.Field.CODE.label())
                        .map(match -> new Entry(match.column(), cell, "", new NumberStyle(false, Map.of()))));
    }

    private static List<Combination> expand(Combination start, List<Entry> entries) {
        List<Combination> combinations = List.of(start);
        for (Entry entry : entries) {
            boolean freeText = entry.column() instanceof TextColumn text && !text.isReference();
            List<Entry> items = freeText ? List.of(entry) : entry.items();
            checkCount((long) combinations.size() * items.size(), entry.cell());
            List<Combination> longer = new ArrayList<>();
            for (Combination combination : combinations) {
                items.forEach(item -> longer.add(combination.with(item, items.size() > 1)));
            }
            combinations = longer;
        }
        return combinations;
    }

    private Optional<Entry> renamed(Entry entry, String prefix) {
        return prefix.isEmpty()
                ? Optional.of(entry)
                : catalogue
                        .match(prefix + " " + entry.column().name())
                        .map(match -> new Entry(match.column(), entry.cell(), entry.unit(), entry.style()));
    }

    private static void checkCount(long count, Cell cell) {
        Limit.VARIANTS.check(count, "With its lists, this row", () -> cell);
    }

    private static <T> List<T> append(List<T> list, T item) {
        List<T> longer = new ArrayList<>(list);
        longer.add(item);
        return longer;
    }
}
