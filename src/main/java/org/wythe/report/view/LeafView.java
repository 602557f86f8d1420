package org.wythe.report.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.wythe.calc.Calculation;
import org.wythe.calc.Input;
import org.wythe.calc.Step;
import org.wythe.schedule.Column;

/**
 * The specification of one leaf.
 *
 * @param name Masonry, Inner leaf or Outer leaf
 * @param description its thickness, units and mortar
 * @param strengths the masonry's characteristic strengths
 */
public record LeafView(String name, String description, List<ResultView.Value> strengths) {
    private static final List<String> STRENGTHS = List.of("f_k", "f_xk1", "f_xk2", "f_m", "f_mt");

    static List<LeafView> of(Calculation calculation) {
        if (calculation.step("Thickness").isEmpty()) {
            return List.of();
        }
        return calculation.step(outer("Thickness")).isEmpty()
                ? List.of(of(calculation, "Masonry", false))
                : List.of(of(calculation, "Inner leaf", false), of(calculation, "Outer leaf", true));
    }

    static Optional<Input> masonry(Calculation calculation, boolean outer) {
        return input(calculation, Column.MASONRY.name(), outer);
    }

    private static LeafView of(Calculation calculation, String name, boolean outer) {
        List<String> words = new ArrayList<>();
        calculation
                .step(outer ? outer("Thickness") : "Thickness")
                .ifPresent(step -> words.add(step.shown() + " thick"));
        masonry(calculation, outer).ifPresent(input -> words.add(input.typed()));
        input(calculation, "Unit type", outer).ifPresent(input -> words.add(input.typed() + " units"));
        input(calculation, "Unit strength", outer).ifPresent(input -> words.add("unit strength " + input.typed()));
        input(calculation, "Mortar class", outer)
                .or(() -> input(calculation, "Mortar strength", outer))
                .ifPresent(input -> words.add(input.typed() + " mortar"));
        return new LeafView(
                name,
                String.join(", ", words),
                STRENGTHS.stream()
                        .flatMap(key -> strength(calculation, key, outer).stream())
                        .map(ResultView.Value::of)
                        .toList());
    }

    private static Optional<Step> strength(Calculation calculation, String key, boolean outer) {
        return outer && hasOwnMasonry(calculation)
                ? calculation.step(key + "_outer")
                : calculation.step(outer ? key + "_outer" : key).or(() -> calculation.step(key));
    }

    /** An outer leaf with no masonry of its own is built as the inner is. */
    private static Optional<Input> input(Calculation calculation, String name, boolean outer) {
        return named(calculation, outer && hasOwnMasonry(calculation) ? outer(name) : name);
    }

    private static boolean hasOwnMasonry(Calculation calculation) {
        return named(calculation, outer("Masonry")).isPresent()
                || named(calculation, outer("Unit weight")).isPresent();
    }

    private static Optional<Input> named(Calculation calculation, String name) {
        return calculation.inputs().stream()
                .filter(input -> input.name().equals(name))
                .findFirst();
    }

    private static String outer(String name) {
        return "Outer " + name.toLowerCase(Locale.ROOT);
    }
}
