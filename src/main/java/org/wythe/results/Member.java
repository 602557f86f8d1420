package org.wythe.results;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.wythe.calc.Calculation;
import org.wythe.calc.Input;
import org.wythe.grid.Cell;

/**
 * A schedule's row, with a calculation for each variant.
 *
 * @param key its ID cell
 * @param label its ID, after its sheet's name where a kind has several sheets
 * @param entered its own cells as typed, kept only where a calculation stopped before it had read them all
 */
public record Member(Cell key, String label, String description, List<Outcome> outcomes, List<Input> entered) {
    public String id() {
        return key.text();
    }

    /** The worst variant. */
    public Outcome governing() {
        return Collections.max(outcomes, Comparator.comparing(Outcome::calculation, Calculation.BY_SEVERITY));
    }

    /** Names one of its calculations. */
    public String label(Outcome outcome) {
        return outcome.variant().isEmpty() ? label : label + " (" + outcome.variant() + ")";
    }

    /** Names some of its calculations, or the wall alone for all of them. */
    public String label(List<Outcome> some) {
        return some.size() == outcomes.size()
                ? label
                : some.stream().map(Outcome::variant).collect(Collectors.joining(", ", label + " (", ")"));
    }
}
