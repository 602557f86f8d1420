package org.wythe.server;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.wythe.calc.Calculation;
import org.wythe.calc.Check;
import org.wythe.calc.Derivation;
import org.wythe.calc.Note;
import org.wythe.calc.Origin;
import org.wythe.calc.Step;
import org.wythe.calc.Typeset;
import org.wythe.calc.Typesetter;
import org.wythe.grid.Cell;
import org.wythe.results.Member;
import org.wythe.results.Outcome;
import org.wythe.results.Results;
import org.wythe.results.Schedule;
import org.wythe.units.Numbers;

/** Results as finished text and typeset working, for a page to show as they are. */
final class WorkingJson {
    /** One calculation's verdict. */
    record Line(
            String sheet,
            String cell,
            String id,
            String variant,
            String verdict,
            String label,
            String utilisation,
            String reason,
            String found) {}

    private WorkingJson() {}

    static List<Line> lines(Results results) {
        return results.schedules().stream()
                .flatMap(schedule -> schedule.members().stream())
                .flatMap(wall -> wall.outcomes().stream().map(outcome -> line(wall, outcome)))
                .toList();
    }

    /**
     * The working of the wall whose ID cell passes a test, in a variant or else its worst. It is empty if there is no
     * such wall.
     */
    static Map<String, Object> of(Results results, Predicate<Cell> selected, String variant) {
        for (Schedule schedule : results.schedules()) {
            for (Member wall : schedule.members()) {
                if (selected.test(wall.key())) {
                    return working(
                            schedule,
                            wall,
                            wall.outcomes().stream()
                                    .filter(outcome -> outcome.variant().equals(variant))
                                    .findFirst()
                                    .orElse(wall.governing()));
                }
            }
        }
        return Map.of();
    }

    private static Line line(Member wall, Outcome outcome) {
        Calculation calculation = outcome.calculation();
        return new Line(
                wall.key().sheet(),
                wall.key().address(),
                wall.label(),
                outcome.variant(),
                calculation.verdict().key(),
                calculation.verdict().label(),
                calculation.governing().isEmpty() ? "" : Numbers.utilisation(calculation.utilisation()),
                calculation.reason(),
                calculation.findingsText());
    }

    private static Map<String, Object> working(Schedule schedule, Member wall, Outcome outcome) {
        Calculation calculation = outcome.calculation();
        List<Check> checks = calculation.governing().isEmpty() ? List.of() : calculation.checks();
        return Map.of(
                "line",
                line(wall, outcome),
                "variants",
                wall.outcomes().stream().map(Outcome::variant).toList(),
                "checks",
                checks.stream()
                        .map(check -> Map.of(
                                "name",
                                check.name(),
                                "figures",
                                check.action().shown() + " against "
                                        + check.capacity().shown(),
                                "utilisation",
                                Numbers.utilisation(check.utilisation()),
                                "verdict",
                                check.verdict().key()))
                        .toList(),
                "warnings",
                calculation.texts(Note.Type.WARNING),
                "notChecked",
                calculation.texts(Note.Type.NOT_CHECKED),
                "figures",
                calculation.figures().stream()
                        .map(figure -> Map.of(
                                "caption",
                                figure.caption(),
                                "svg",
                                Markup.svg(figure.drawing().get())))
                        .toList(),
                "topics",
                schedule.topics().stream()
                        .map(topic -> Map.entry(
                                topic.title(),
                                calculation.steps().stream()
                                        .filter(step -> step.term().topic().equals(topic))
                                        .map(WorkingJson::step)
                                        .toList()))
                        .filter(topic -> !topic.getValue().isEmpty())
                        .map(topic -> Map.of("title", topic.getKey(), "steps", topic.getValue()))
                        .toList());
    }

    private static Map<String, Object> step(Step step) {
        Derivation derivation = step.derivation();
        List<Typeset> lines = new ArrayList<>();
        if (step.origin() == Origin.FORMULA) {
            lines.addAll(List.of(Typesetter.symbols(step), Typesetter.numbers(step)));
        }
        lines.add(new Typeset.Amount(
                Numbers.shown(step.quantity().number()), (step.term().unit().printed() + " " + step.beside()).strip()));
        return Map.of(
                "meaning",
                step.term().meaning() + (derivation.basis().isEmpty() ? "" : " (" + derivation.basis() + ")"),
                "source",
                (step.origin() == Origin.GIVEN ? "Given in " : "")
                        + derivation.citation()
                        + (derivation.citation().unconfirmed() ? ". Confirm in the standard" : ""),
                "lines",
                lines.stream()
                        .map(line -> Markup.equation(step.term().symbol(), line))
                        .toList());
    }
}
