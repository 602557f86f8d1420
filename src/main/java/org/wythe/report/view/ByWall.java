package org.wythe.report.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wythe.calc.Calculation;
import org.wythe.calc.Passage;
import org.wythe.calc.Step;
import org.wythe.calc.Term;
import org.wythe.calc.Topic;
import org.wythe.report.layout.Exhibits;
import org.wythe.results.Member;
import org.wythe.results.Outcome;
import org.wythe.results.Schedule;

/**
 * An annex laid out a wall at a time.
 *
 * @param notation the inputs that have symbols
 * @param assumptions those that every checked wall makes
 * @param overall the figures and tables of all the walls together
 */
public record ByWall(
        List<Term> notation,
        List<SheetView.Assumption> assumptions,
        List<Shared> actions,
        List<Shared> materials,
        List<Section> sections,
        PartView overall) {

    /**
     * Working that is printed once, for the walls named.
     *
     * @param only for each line, the walls that take it where others do not, or ""
     */
    public record Shared(
            String number,
            String title,
            String walls,
            List<PassageView.Recall> recalled,
            List<PassageView.Line> lines,
            List<String> only) {}

    /** A wall's pages: a sheet and working for its worst variant, and in full detail for the others after it. */
    public record Section(WallView wall, List<SheetView> sheets) {}

    static ByWall of(String letter, Schedule schedule, List<WallView> walls, Detail detail, Exhibits exhibits) {
        IdentityHashMap<Calculation, List<Passage>> working = new IdentityHashMap<>();
        List<Map.Entry<Worked, List<Step>>> printed = new ArrayList<>();
        for (Member wall : schedule.members()) {
            for (Outcome outcome : shown(wall, detail)) {
                Calculation calculation = outcome.calculation();
                List<Passage> passages =
                        detail == Detail.SUMMARY || calculation.verdict().isStop()
                                ? List.of()
                                : Passage.of(calculation, detail == Detail.FULL);
                Set<Step> steps = passages.stream()
                        .flatMap(passage -> passage.steps().stream())
                        .collect(Collectors.toSet());
                working.put(calculation, passages);
                printed.add(Map.entry(
                        new Worked(wall, outcome),
                        calculation.steps().stream().filter(steps::contains).toList()));
            }
        }
        SharedWorking shared = new SharedWorking(letter, schedule, printed, new StepBook(letter, exhibits));
        List<SheetView.Assumption> common = common(schedule);
        SheetMaker maker = new SheetMaker(schedule.kind(), detail, exhibits, shared, common);
        List<Section> sections = new ArrayList<>();
        for (Member wall : schedule.members()) {
            sections.add(new Section(
                    walls.get(sections.size()),
                    shown(wall, detail).stream()
                            .map(outcome -> maker.sheet(
                                    wall, outcome, Objects.requireNonNull(working.get(outcome.calculation()))))
                            .toList()));
        }
        return new ByWall(
                detail == Detail.SUMMARY ? List.of() : notation(printed),
                common,
                shared.actions(),
                shared.materials(),
                sections,
                PartView.overall(schedule, detail, exhibits));
    }

    private static List<Outcome> shown(Member wall, Detail detail) {
        Outcome worst = wall.governing();
        return detail == Detail.FULL
                ? Stream.concat(
                                Stream.of(worst),
                                wall.outcomes().stream()
                                        .filter(other -> !other.variant().equals(worst.variant())))
                        .toList()
                : List.of(worst);
    }

    private static List<SheetView.Assumption> common(Schedule schedule) {
        return schedule.calculations()
                .filter(calculation -> !calculation.verdict().isStop())
                .map(calculation -> new LinkedHashSet<>(SheetView.Assumption.all(calculation)))
                .reduce((kept, next) -> {
                    kept.retainAll(next);
                    return kept;
                })
                .map(List::copyOf)
                .orElse(List.of());
    }

    /** Numbered inputs, such as the openings', are explained by the first. */
    private static List<Term> notation(List<Map.Entry<Worked, List<Step>>> printed) {
        return printed.stream()
                .flatMap(each -> each.getValue().stream())
                .flatMap(step -> step.derivation().expr().operands().stream())
                .map(Step::term)
                .filter(term -> term.topic().equals(Topic.INPUTS) && !term.key().matches(".* (?!1 )\\d+ .*"))
                .distinct()
                .sorted(Comparator.comparing(Term::symbol, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }
}
