package org.wythe.reading;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.wythe.grid.BadInput;
import org.wythe.grid.Cell;
import org.wythe.grid.Limit;
import org.wythe.schedule.Column;
import org.wythe.schedule.Row;
import org.wythe.schedule.TextColumn;

/** Turns a schedule's row into one {@link Row} for each variant, with what it inherits. */
record Variants(NamedRows sites, NamedRows masonry, Catalogue catalogue) {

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
        for (Combination own : expand(new Combination(List.of(), List.of()), line.entries())) {
            try {
                variants.addAll(inheriting(line, own));
            } catch (BadInput fault) {
                variants.add(new Variant(own.name(), () -> {
                    throw fault;
                }));
            }
            checkCount(variants.size(), line.key());
        }
        return variants;
    }

    private List<Variant> inheriting(TableRow line, Combination own) {
        List<TableRow> lines = new ArrayList<>(List.of(line));
        Set<String> filled = new HashSet<>();
        List<Entry> inherited = new ArrayList<>();
        for (Entry entry : own.entries()) {
            filled.add(entry.column().name());
            if (entry.column() instanceof TextColumn name && name.isReference()) {
                TableRow parent = (name.equals(Column.SITE) ? sites : masonry).named(entry);
                lines.add(parent);
                parent.entries().forEach(cell -> renamed(cell, name.prefix()).ifPresent(inherited::add));
            }
        }
        inherited.removeIf(entry -> entry.column() instanceof TextColumn
                || filled.contains(entry.column().name()));
        return expand(own, inherited).stream()
                .map(all -> new Variant(all.name(), () -> RowReader.read(lines, all.entries())))
                .toList();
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
