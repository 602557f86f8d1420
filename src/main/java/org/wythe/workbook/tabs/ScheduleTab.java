package org.wythe.workbook.tabs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wythe.calc.Calculation;
import org.wythe.calc.Check;
import org.wythe.calc.Note;
import org.wythe.calc.Step;
import org.wythe.calc.Unused;
import org.wythe.grid.Names;
import org.wythe.results.Member;
import org.wythe.results.Outcome;
import org.wythe.results.Schedule;

/** One kind's results: the matrix of walls against variants, every check, the searches and the notes. */
final class ScheduleTab {
    private final TabBuilder tab = new TabBuilder();
    private final Schedule schedule;

    private ScheduleTab(Schedule schedule) {
        this.schedule = schedule;
    }

    static Tab of(String name, Schedule schedule) {
        ScheduleTab results = new ScheduleTab(schedule);
        results.tab.line(schedule.kind().title(), Look.TITLE);
        results.tab.line(schedule.kind().basis(), Look.NOTE);
        results.tab.freeze();
        schedule.matrices().forEach(results::matrix);
        results.checks();
        results.findings();
        results.unused();
        results.notes("Conclusions", Note.Type.CONCLUSION);
        results.notes("Warnings", Note.Type.WARNING);
        results.notes("Not checked", Note.Type.NOT_CHECKED);
        return results.tab.finish(name, Tab.Use.RESULTS, "");
    }

    private void matrix(Schedule.Matrix matrix) {
        heading("Verdict and utilisation of each variant");
        tab.headers(Stream.concat(Stream.of("ID"), matrix.variants().stream()).toList());
        for (Member wall : matrix.members()) {
            List<Content> verdicts = new ArrayList<>(List.of(Content.link(wall)));
            List<Content> utilisations = new ArrayList<>(List.of(Content.BLANK));
            for (Outcome outcome : wall.outcomes()) {
                Calculation calculation = outcome.calculation();
                verdicts.add(Content.verdict(calculation.verdict()));
                utilisations.add(Content.utilisation(calculation.utilisation(), Look.of(calculation.verdict())));
            }
            tab.row(verdicts);
            tab.row(utilisations);
        }
    }

    private void checks() {
        heading("Checks");
        tab.headers(List.of("ID", "Variant", "Check", "Action", "Capacity", "Unit", "Utilisation", "Verdict", "Basis"));
        for (Member wall : schedule.members()) {
            for (Outcome outcome : wall.outcomes()) {
                Calculation calculation = outcome.calculation();
                if (calculation.governing().isPresent()) {
                    calculation.checks().forEach(check -> row(wall, outcome, cells(check)));
                } else {
                    List<Content> cells = new ArrayList<>(Collections.nCopies(5, Content.BLANK));
                    cells.addAll(List.of(Content.verdict(calculation.verdict()), Content.text(calculation.reason())));
                    row(wall, outcome, cells);
                }
            }
        }
    }

    private static List<Content> cells(Check check) {
        return List.of(
                Content.text(check.name()),
                Content.number(check.action(), Look.NUMBER),
                Content.number(check.capacity(), Look.NUMBER),
                Content.text(check.action().term().unit().printed()),
                Content.utilisation(check.utilisation(), Look.NUMBER),
                Content.verdict(check.verdict()),
                Content.text(named(check.action()) + " against " + named(check.capacity())
                        + (check.loadCase().isEmpty() ? "" : " under " + check.loadCase()) + ", " + check.citation()));
    }

    private static String named(Step step) {
        return (step.key() + " " + step.beside()).strip();
    }

    private void findings() {
        if (schedule.calculations()
                .allMatch(calculation -> calculation.findings().isEmpty())) {
            return;
        }
        heading("Found");
        tab.headers(List.of("ID", "Variant", "Result", "Value", "Unit"));
        for (Member wall : schedule.members()) {
            for (Outcome outcome : wall.outcomes()) {
                for (Step step : outcome.calculation().findings()) {
                    row(
                            wall,
                            outcome,
                            List.of(
                                    Content.text(step.key()),
                                    Content.number(step, Look.NUMBER),
                                    Content.text(step.term().unit().printed()),
                                    Content.text(
                                            " "
                                                    + (step.beside() + " "
                                                                    + step.term()
                                                                            .meaning())
                                                            .strip(),
                                            Look.NOTE)));
                }
            }
        }
    }

    private void unused() {
        if (schedule.calculations().allMatch(calculation -> calculation.unused().isEmpty())) {
            return;
        }
        heading("Entered but not used");
        tab.headers(List.of("ID", "Variant", "Column", "Entered", "Cell"));
        for (Member wall : schedule.members()) {
            Map<Unused, List<String>> variants = new LinkedHashMap<>();
            wall.outcomes()
                    .forEach(outcome -> outcome.calculation()
                            .unused()
                            .forEach(cell -> variants.computeIfAbsent(cell, key -> new ArrayList<>())
                                    .add(outcome.variant())));
            variants.forEach((cell, some) -> tab.row(List.of(
                    Content.link(wall),
                    Content.text(some.size() == wall.outcomes().size() ? "" : Names.brief(some)),
                    Content.text(cell.column()),
                    Content.text(cell.typed()),
                    Content.link(
                            cell.place().toString(),
                            cell.place().sheet(),
                            cell.place().cell()),
                    Content.text(
                            " " + cell.reason(), cell.why() == Unused.Why.NOT_COVERED ? Look.CAUTION : Look.NOTE))));
        }
    }

    private void notes(String title, Note.Type type) {
        List<Schedule.Remark> remarks = schedule.remarks(type);
        if (!remarks.isEmpty()) {
            heading(title);
            remarks.forEach(remark -> tab.paragraph(
                    remark.scope() + ": " + remark.text(), type == Note.Type.WARNING ? Look.CAUTION : Look.NOTE));
        }
    }

    private void row(Member wall, Outcome outcome, List<Content> cells) {
        List<Content> row = new ArrayList<>(List.of(Content.link(wall), Content.text(outcome.variant())));
        row.addAll(cells);
        tab.row(row);
    }

    private void heading(String title) {
        tab.gap();
        tab.line(title, Look.HEADING);
    }
}
