package org.wythe.workbook.tabs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wythe.calc.Calculation;
import org.wythe.calc.Check;
import org.wythe.calc.ExcelFormula;
import org.wythe.calc.Input;
import org.wythe.calc.Origin;
import org.wythe.calc.Step;
import org.wythe.calc.Term;
import org.wythe.calc.Topic;
import org.wythe.grid.Cell;
import org.wythe.results.Member;
import org.wythe.results.Outcome;
import org.wythe.results.Schedule;

/** A row for each calculation, with its own copy of the inputs and a live formula for each step. */
final class WorkingTab {
    private static final List<String> LEADING = List.of("ID", "Variant", "Verdict", "Utilisation");

    private final TabBuilder tab = new TabBuilder();
    private final List<String> choices;
    private final List<Term> terms;
    private final List<String> checks;
    private final Map<String, Integer> columnOfKey = new HashMap<>();

    private WorkingTab(Schedule schedule) {
        choices = schedule.calculations()
                .flatMap(calculation -> calculation.inputs().stream())
                .filter(input -> !input.numeric())
                .map(Input::name)
                .distinct()
                .toList();
        terms = schedule.terms();
        checks = schedule.checkNames();
        terms.forEach(term -> columnOfKey.put(term.key(), LEADING.size() + choices.size() + columnOfKey.size()));
    }

    static Tab of(String name, Schedule schedule) {
        WorkingTab working = new WorkingTab(schedule);
        working.head(schedule);
        for (Member wall : schedule.members()) {
            wall.outcomes().forEach(outcome -> working.line(wall, outcome));
        }
        return working.tab.finish(name, Tab.Use.WORKING, "");
    }

    private void head(Schedule schedule) {
        Content none = Content.text("", Look.NOTE);
        tab.row(List.of(
                Content.text("Working", Look.TITLE),
                none,
                Content.text(
                        "An audit trail of the " + schedule.kind().name()
                                + " schedule. To change an input, edit the schedule and run again.",
                        Look.NOTE)));
        tab.row(List.of(
                none,
                none,
                Content.text("Input", Look.INPUT),
                Content.text("Default", Look.DEFAULT),
                Content.text("Given", Look.GIVEN),
                Content.text("Look-up", Look.LOOKED_UP),
                Content.text("Formula", Look.NUMBER)));
        tab.gap();
        List<String> groups = new ArrayList<>(Collections.nCopies(LEADING.size(), ""));
        List<String> headers = new ArrayList<>(LEADING);
        List<String> helps = new ArrayList<>(groups);
        for (String choice : choices) {
            groups.add(Topic.INPUTS.title());
            headers.add(choice);
            helps.add("");
        }
        for (Term term : terms) {
            groups.add(term.topic().title());
            headers.add(term.header());
            helps.add(term.meaning());
        }
        for (String check : checks) {
            groups.add("Checks");
            headers.add(check);
            helps.add("action over capacity");
        }
        tab.row(IntStream.range(0, groups.size())
                .mapToObj(i ->
                        Content.text(i > 0 && groups.get(i).equals(groups.get(i - 1)) ? "" : groups.get(i), Look.GROUP))
                .toList());
        tab.headers(headers);
        tab.row(helps.stream().map(help -> Content.text(help, Look.HELP)).toList());
        tab.freeze();
    }

    private void line(Member wall, Outcome outcome) {
        Calculation calculation = outcome.calculation();
        int row = tab.nextRow();
        int firstCheck = LEADING.size() + choices.size() + terms.size();
        Content[] cells = new Content[firstCheck + checks.size()];
        Arrays.fill(cells, Content.BLANK);
        Function<Step, String> cellOf = step -> address(column(step), row);
        cells[0] = Content.link(wall);
        cells[1] = Content.text(outcome.variant());
        cells[2] = Content.verdict(calculation.verdict());
        for (Input input : calculation.inputs()) {
            if (!input.numeric()) {
                cells[LEADING.size() + choices.indexOf(input.name())] =
                        Content.text(input.typed(), Look.of(input.origin()));
            }
        }
        for (Step step : calculation.steps()) {
            Content number = Content.number(step, Look.of(step.origin()));
            cells[column(step)] =
                    step.origin() == Origin.FORMULA ? number.computedBy(ExcelFormula.of(step, cellOf)) : number;
        }
        if (calculation.governing().isPresent()) {
            for (Check check : calculation.checks()) {
                cells[firstCheck + checks.indexOf(check.name())] = Content.utilisation(check, cellOf);
            }
            cells[3] =
                    Content.utilisation(calculation, address(firstCheck, row) + ":" + address(cells.length - 1, row));
            cells[2] = Content.verdict(calculation, address(3, row));
        }
        tab.row(List.of(cells));
    }

    private int column(Step step) {
        return Objects.requireNonNull(columnOfKey.get(step.key()), step::key);
    }

    private static String address(int column, int row) {
        return Cell.letters(column) + row;
    }
}
