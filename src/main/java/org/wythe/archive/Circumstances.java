package org.wythe.archive;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.wythe.calc.Calculation;
import org.wythe.calc.Input;
import org.wythe.calc.Origin;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.Kind;

/** What was entered for one wall, as today's reader has it. It answers the conditions of a {@link Correction}. */
final class Circumstances implements Predicate<String> {
    private static final String NOT = "no ";
    private static final String BY = "by ";

    /** The cells that are filled, and not with zero. */
    private final Map<String, String> entered = new HashMap<>();

    /** Every choice that was read, by its label, defaults included. */
    private final Map<String, String> chosen = new HashMap<>();

    /** The publications that its steps cite. */
    private final Set<String> sources = new HashSet<>();

    Circumstances(Kind kind, Calculation calculation) {
        calculation
                .steps()
                .forEach(step ->
                        sources.add(step.derivation().citation().source().name()));
        calculation.unused().forEach(cell -> entered.put(cell.column(), cell.typed()));
        for (Input input : calculation.inputs()) {
            if (input.origin() != Origin.DEFAULT && input.value() != 0) {
                entered.put(input.name(), input.typed());
            }
            if (!input.numeric()) {
                chosen.put(input.name(), label(kind, input));
            }
        }
    }

    /** A condition is "Column", "Column=choice" or "by Source", or any of those after "no ". */
    @Override
    public boolean test(String condition) {
        if (condition.startsWith(NOT)) {
            return !test(condition.substring(NOT.length()));
        }
        if (condition.startsWith(BY)) {
            return sources.contains(condition.substring(BY.length()));
        }
        String[] sides = condition.split("=", 2);
        return (sides.length == 1 ? entered : chosen)
                .entrySet().stream()
                        .anyMatch(cell -> Correction.fits(sides[0], cell.getKey())
                                && (sides.length == 1 || Correction.fits(sides[1], cell.getValue())));
    }

    private static String label(Kind kind, Input input) {
        return kind.columns().stream()
                .filter(column -> column.name().equals(input.name()) && column instanceof ChoiceColumn<?>)
                .flatMap(column -> ((ChoiceColumn<?>) column).find(input.typed()).stream())
                .map(choice -> choice.label())
                .findFirst()
                .orElse(input.typed());
    }
}
