package org.wythe.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.wythe.grid.Names;
import org.wythe.schedule.Column;
import org.wythe.schedule.Kind;
import org.wythe.schedule.NumberColumn;

/** The columns of a kind, by every header that names them. */
final class Catalogue {
    /**
     * A column, and what its header says of the cells.
     *
     * @param unit or ""
     * @param basis as "unfactored", or ""
     */
    record Match(Column column, String unit, String basis) {}

    private static final Map<Kind, Catalogue> KNOWN = new ConcurrentHashMap<>();

    private final Map<String, Match> matches = new HashMap<>();
    private final List<String> names = new ArrayList<>();

    static Catalogue of(Kind kind) {
        return KNOWN.computeIfAbsent(kind, Catalogue::new);
    }

    private Catalogue(Kind kind) {
        Column.declaredIn(Column.class).forEach(this::add);
        kind.columns().forEach(this::add);
    }

    Optional<Match> match(String text) {
        return match(written(text));
    }

    /** A last word is taken for a unit or a symbol only where the whole is not a known name. */
    HeaderText written(String text) {
        HeaderText whole = HeaderText.of(text);
        return match(whole).isPresent()
                ? whole
                : whole.unit().isEmpty() ? HeaderText.withBareUnit(text).orElse(whole) : whole.withoutSymbol();
    }

    private Optional<Match> match(HeaderText header) {
        String name = Names.plain(header.name());
        return Optional.ofNullable(matches.get(name))
                .or(() -> singular(name))
                .map(match ->
                        header.unit().isEmpty() ? match : new Match(match.column(), header.unit(), match.basis()));
    }

    /** A key has no plural, so that "M_ds" is not taken for M_d. */
    private Optional<Match> singular(String name) {
        if (name.length() < 5 || !name.endsWith("s")) {
            return Optional.empty();
        }
        return Stream.of(
                        name.substring(0, name.length() - 1),
                        name.replaceFirst("ies$", "y"),
                        name.replaceFirst("sses$", "ss"))
                .map(matches::get)
                .filter(match -> match != null && !match.column().name().contains("_"))
                .findFirst();
    }

    List<String> names() {
        return names;
    }

    private void add(Column column) {
        add(column.name(), column);
        column.declaration().spellings().forEach(spelling -> add(spelling, column));
        if (column instanceof NumberColumn number) {
            add(number.term().key(), column);
        }
    }

    private void add(String spelling, Column column) {
        HeaderText header = HeaderText.of(spelling);
        Match clash = matches.putIfAbsent(
                Names.plain(header.name()),
                new Match(column, header.unit(), column.declaration().basisIn(spelling)));
        if (clash != null && !clash.column().name().equals(column.name())) {
            throw new IllegalStateException("Two columns answer to " + spelling);
        }
        names.add(header.name());
    }
}
