package org.wythe.host;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.wythe.calc.Calculation;
import org.wythe.calc.Check;
import org.wythe.calc.Derivation;
import org.wythe.calc.Figure;
import org.wythe.calc.Note;
import org.wythe.calc.Origin;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Tabulation;
import org.wythe.calc.Typeset;
import org.wythe.calc.Typesetter;
import org.wythe.calc.Unused;
import org.wythe.grid.Cell;
import org.wythe.results.Member;
import org.wythe.results.Outcome;
import org.wythe.results.Results;
import org.wythe.results.Schedule;
import org.wythe.units.Numbers;

/** One calculation of a wall, for a host to show as it is. */
public record WallWorking(
        Line line,
        List<String> variants,
        List<Comparison> checks,
        List<String> warnings,
        List<UnusedCell> unused,
        List<String> assumed,
        List<String> notChecked,
        List<Table> tables,
        List<Figure> figures,
        List<Section> topics) {

    /** A check, as finished text. */
    public record Comparison(String name, String figures, String utilisation, String verdict) {}

    /**
     * A filled cell that played no part.
     *
     * @param matters whether it could have changed the verdict, unlike a remark or a property that is not needed
     */
    public record UnusedCell(String sheet, String cell, String entry, String reason, boolean matters) {}

    /**
     * A table that the method made.
     *
     * @param answers whether it is what the row asked for, such as its remedies, and not part of the working
     */
    public record Table(String caption, List<String> headers, List<List<String>> rows, boolean answers) {}

    /** The steps of one topic. */
    public record Section(String title, List<Worked> steps) {}

    /** A step, and what its symbol equals: in symbols, in numbers and as a result. */
    public record Worked(String meaning, String source, String symbol, List<Typeset> lines) {}

    /** Of the wall whose ID cell passes a test, in a variant or else its worst. */
    public static Optional<WallWorking> of(Results results, Predicate<Cell> selected, String variant) {
        for (Schedule schedule : results.schedules()) {
            for (Member wall : schedule.members()) {
                if (selected.test(wall.key())) {
                    return Optional.of(of(
                            schedule,
                            wall,
                            wall.outcomes().stream()
                                    .filter(outcome -> outcome.variant().equals(variant))
                                    .findFirst()
                                    .orElse(wall.governing())));
                }
            }
        }
        return Optional.empty();
    }

    private static WallWorking of(Schedule schedule, Member wall, Outcome outcome) {
        Calculation calculation = outcome.calculation();
        List<Check> checks = calculation.governing().isEmpty() ? List.of() : calculation.checks();
        return new WallWorking(
                Line.of(wall, outcome),
                wall.outcomes().stream().map(Outcome::variant).toList(),
                checks.stream().map(WallWorking::comparison).toList(),
                calculation.texts(Note.Type.WARNING),
                calculation.unused().stream()
                        .sorted(Comparator.comparing(Unused::why))
                        .map(WallWorking::unused)
                        .toList(),
                Stream.of(Note.Type.ASSUMPTION, Note.Type.OWN_RULE)
                        .flatMap(type -> calculation.texts(type).stream())
                        .toList(),
                calculation.texts(Note.Type.NOT_CHECKED),
                calculation.tables().stream().map(WallWorking::table).toList(),
                calculation.figures(),
                schedule.topics().stream()
                        .map(topic -> new Section(
                                topic.title(),
                                calculation.steps().stream()
                                        .filter(step -> step.term().topic().equals(topic))
                                        .map(WallWorking::worked)
                                        .toList()))
                        .filter(section -> !section.steps.isEmpty())
                        .toList());
    }

    private static Table table(Tabulation table) {
        return new Table(
                table.caption().substring(0, 1).toUpperCase(Locale.ROOT)
                        + table.caption().substring(1),
                table.headers(),
                table.rows(),
                table.part() == Part.RESULTS || table.part() == Part.INTRODUCTION);
    }

    private static UnusedCell unused(Unused cell) {
        return new UnusedCell(
                cell.place().sheet(),
                cell.place().cell(),
                (cell.column().isEmpty() ? "" : cell.column() + ": ") + cell.typed(),
                cell.reason(),
                cell.why() != Unused.Why.NOT_NEEDED && cell.why() != Unused.Why.OWN);
    }

    private static Comparison comparison(Check check) {
        return new Comparison(
                check.name(),
                check.action().shown() + " against " + check.capacity().shown()
                        + (check.loadCase().isEmpty() ? "" : ", under " + check.loadCase()),
                Numbers.utilisation(check.utilisation()),
                check.verdict().key());
    }

    private static Worked worked(Step step) {
        Derivation derivation = step.derivation();
        List<Typeset> lines = new ArrayList<>();
        if (step.origin() == Origin.FORMULA) {
            lines.addAll(List.of(Typesetter.symbols(step), Typesetter.numbers(step)));
        }
        lines.add(new Typeset.Amount(
                Numbers.shown(step.quantity().number()), (step.term().unit().printed() + " " + step.beside()).strip()));
        return new Worked(
                step.term().meaning() + (derivation.basis().isEmpty() ? "" : " (" + derivation.basis() + ")"),
                (step.origin() == Origin.GIVEN ? "Given in " : "")
                        + derivation.citation()
                        + (derivation.citation().unconfirmed() ? ". Confirm in the standard" : ""),
                step.term().symbol(),
                lines);
    }
}
