package org.wythe.reading;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.wythe.grid.Names;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.Column;
import org.wythe.schedule.Kind;
import org.wythe.schedule.TextColumn;

/** The words by which a table of walls is known, whatever its kind. It is asked about every cell, so it is quick. */
final class Vocabulary {
    private static final Map<List<Kind>, Vocabulary> KNOWN = new ConcurrentHashMap<>();
    private static final int LONGEST = 80;
    private static final int OPENING = 4;

    private final List<Kind> kinds;

    /** Every header, plain, by its first letters. */
    private final Map<String, Set<String>> openings;

    private final List<ChoiceColumn<?>> choices;

    static Vocabulary of(List<Kind> kinds) {
        return KNOWN.computeIfAbsent(kinds, Vocabulary::new);
    }

    private Vocabulary(List<Kind> kinds) {
        this.kinds = kinds;
        this.openings = kinds.stream()
                .flatMap(kind -> Catalogue.of(kind).names().stream())
                .map(Names::plain)
                .collect(Collectors.groupingBy(Vocabulary::opening, Collectors.toSet()));
        this.choices = kinds.stream()
                .flatMap(kind -> kind.columns().stream())
                .filter(ChoiceColumn.class::isInstance)
                .<ChoiceColumn<?>>map(column -> (ChoiceColumn<?>) column)
                .distinct()
                .toList();
    }

    /** The usual input that a text is the header of. Free text and results have names too common to tell by. */
    Optional<Column> input(String text) {
        if (text.length() > LONGEST
                || !startsAsHeader(Names.plain(HeaderText.of(text).name()))) {
            return Optional.empty();
        }
        return kinds.stream()
                .flatMap(kind -> Catalogue.of(kind).match(text).stream())
                .map(Catalogue.Match::column)
                .filter(column -> column.declaration().offered() && !(column instanceof TextColumn))
                .findFirst();
    }

    /** Whether a text is a word that some column offers, such as "free-standing". */
    boolean isChoice(String text) {
        return text.length() > 3
                && Character.isLetter(text.charAt(0))
                && choices.stream().anyMatch(column -> column.find(text).isPresent());
    }

    /** Whether a text is a choice that marks a kind of wall, as "vertical span" does and "clay" does not. */
    boolean isForm(String text) {
        return kinds.stream()
                .flatMap(kind -> kind.signature().stream())
                .anyMatch(column -> column instanceof ChoiceColumn<?> choice
                        && choice.find(text).isPresent());
    }

    /** Whether some columns give a wall's form, and not only its loads or its materials. */
    boolean describesWall(Collection<Column> columns) {
        Set<String> names = columns.stream().map(Column::name).collect(Collectors.toSet());
        return kinds.stream()
                .anyMatch(kind -> kind.signature().stream()
                                .filter(column -> names.contains(column.name()))
                                .count()
                        > 1);
    }

    /** A plural may change its last letter. */
    private boolean startsAsHeader(String plain) {
        return openings.getOrDefault(opening(plain), Set.of()).stream()
                .anyMatch(name -> plain.regionMatches(0, name, 0, name.length() - 1));
    }

    private static String opening(String plain) {
        return plain.substring(0, Math.min(OPENING, plain.length()));
    }
}
