package org.wythe.schedule;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wythe.grid.Names;

/** A column that takes one of a few words. */
public record ChoiceColumn<E extends Choice>(
        Declaration declaration, List<E> choices, @Nullable E fallback) implements Column {
    public ChoiceColumn<E> orElse(E choice) {
        return new ChoiceColumn<>(declaration, choices, choice);
    }

    public ChoiceColumn<E> alsoCalled(String... spellings) {
        return new ChoiceColumn<>(declaration.alsoCalled(spellings), choices, fallback);
    }

    public ChoiceColumn<E> advising(String advice) {
        return new ChoiceColumn<>(declaration.advising(advice), choices, fallback);
    }

    /** Leaves a rarely needed column out of the blank workbook. */
    public ChoiceColumn<E> hidden() {
        return new ChoiceColumn<>(declaration.hidden(), choices, fallback);
    }

    /** A wall is outside its method if one of some choices is entered and plays no part. */
    public ChoiceColumn<E> adverseWhen(List<E> harmful) {
        return new ChoiceColumn<>(declaration.with(stake().when(harmful)), choices, fallback);
    }

    public ChoiceColumn<E> describing(Action action) {
        return new ChoiceColumn<>(declaration.with(stake().describing(action)), choices, fallback);
    }

    /** Names the like property in another standard, so that a default taken for that one draws a warning. */
    public ChoiceColumn<E> like(String key) {
        return new ChoiceColumn<>(declaration.with(stake().like(key)), choices, fallback);
    }

    public List<String> labels() {
        return choices.stream().map(Choice::label).toList();
    }

    @Override
    public String accepts() {
        return Names.either(labels());
    }

    @Override
    public String defaultText() {
        return fallback == null ? "" : fallback.label();
    }

    public Optional<E> find(String text) {
        for (E choice : choices) {
            if (choice.label().equals(text)) {
                return Optional.of(choice);
            }
        }
        String typed = plain(text.replace(',', '.').replaceFirst("\\.0*$", ""));
        return choices.stream()
                .filter(choice -> Stream.concat(Stream.of(choice.label()), choice.spellings().stream())
                        .map(ChoiceColumn::plain)
                        .anyMatch(typed::equals))
                .findFirst();
    }

    /** Figures that were apart stay so: M1-2 is not M12. */
    private static String plain(String text) {
        return Names.plain(text.replaceAll("(?<=\\d)[^\\p{L}\\d.]+(?=\\d)", "to"));
    }
}
