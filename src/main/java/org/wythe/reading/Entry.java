package org.wythe.reading;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.wythe.grid.BadInput;
import org.wythe.grid.Cell;
import org.wythe.grid.Problem;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.Column;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.TextColumn;

/**
 * A filled cell under a known header.
 *
 * @param unit the unit that the header names, or ""
 * @param basis whether the header says that it is factored, or ""
 */
record Entry(Column column, Cell cell, String unit, String basis, NumberStyle style) {
    Entry(Column column, Cell cell, String unit, NumberStyle style) {
        this(column, cell, unit, "", style);
    }
    /** Whether it is a number, a choice or a reference, as opposed to words that stray into a column. */
    boolean isReadable() {
        if (column instanceof TextColumn text) {
            return text.isReference()
                    && cell.text().split(" ", 5).length < 5
                    && !cell.text().endsWith(".");
        }
        Entry first = with(cell.text().split(";", 2)[0].strip());
        return column instanceof NumberColumn number
                ? !new NumberReader(number).readings(first, number.unit()).isEmpty()
                : ((ChoiceColumn<?>) column).find(first.cell.text()).isPresent();
    }

    private Entry with(String text) {
        return new Entry(column, cell.with(text), unit, basis, style);
    }

    /** One entry for each item of a list such as "230; 350". */
    List<Entry> items() {
        if (!cell.text().contains(";")) {
            return List.of(this);
        }
        List<String> items = Arrays.stream(cell.text().split(";", -1))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
        if (items.isEmpty() || Set.copyOf(items).size() < items.size()) {
            throw new BadInput(Problem.error(
                    cell, column.name() + " is a list that is empty or repeats an entry. List each variant once."));
        }
        return items.stream().map(this::with).toList();
    }

    /** As typed, with the unit that applies to a bare number. */
    String echo() {
        String text = cell.text();
        boolean bare = Character.isDigit(text.charAt(text.length() - 1))
                && text.chars().noneMatch(Character::isLetter);
        if (!(column instanceof NumberColumn number) || !bare) {
            return text;
        }
        return (text + " "
                        + number.unit()
                                .alternative(unit)
                                .filter(any -> !unit.isEmpty())
                                .orElse(number.unit())
                                .printed())
                .strip();
    }
}
