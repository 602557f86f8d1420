package org.wythe.workbook.tabs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.wythe.calc.Calculation;
import org.wythe.calc.Check;
import org.wythe.calc.ExcelFormula;
import org.wythe.calc.Note;
import org.wythe.calc.Origin;
import org.wythe.calc.Passage;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.calc.Typesetter;
import org.wythe.results.Member;
import org.wythe.results.Results;
import org.wythe.results.Schedule;

/** The working of each wall's worst variant, downwards: a row for each input, step and check, with live formulas. */
final class WallByWallTab {
    /** Nobody reads further, and a large schedule would pass a sheet's last row. */
    static final int MOST_ROWS = 20_000;

    private static final String VALUES = "D";
    private static final List<Integer> WIDTHS = List.of(52, 14, 56, 17, 10, 34);

    private final TabBuilder tab = new TabBuilder();
    private final Map<String, String> cells = new HashMap<>();

    private WallByWallTab() {}

    static Tab of(String name, Results results) {
        WallByWallTab working = new WallByWallTab();
        working.head();
        int left = 0;
        for (Schedule schedule : results.schedules()) {
            for (Member wall : schedule.members()) {
                if (working.tab.nextRow() > MOST_ROWS) {
                    left++;
                } else {
                    working.wall(schedule, wall);
                }
            }
        }
        if (left > 0) {
            working.tab.gap();
            working.tab.line(
                    "This sheet stops here. The other " + left + " walls are on the Working sheets of their kinds.",
                    Look.ALERT);
        }
        return working.tab.finish(name, Tab.Use.STEPS, WIDTHS);
    }

    private void head() {
        tab.line("Working, wall by wall", Look.TITLE);
        tab.line(
                "An audit trail of each wall's worst variant. Cream cells are inputs, orange ones are given, and purple"
                        + " ones are looked up or found by a search. To change one, edit the schedule and run again.",
                Look.NOTE);
        tab.headers(List.of("Step", "Symbol", "Formula", "Value", "Unit", "Source"));
        tab.freeze();
    }

    private void wall(Schedule schedule, Member wall) {
        Calculation calculation = wall.governing().calculation();
        cells.clear();
        tab.gap();
        tab.line(wall.label(wall.governing()), Look.TITLE);
        tab.line((schedule.kind().name() + ". " + wall.description()).strip(), Look.NOTE);
        if (!calculation.inputs().isEmpty()) {
            group(Topic.INPUTS.title());
        }
        calculation.inputs().stream()
                .filter(input -> !input.numeric())
                .forEach(input -> row(
                        input.name(),
                        "",
                        "",
                        Content.text(input.typed(), Look.of(input.origin())),
                        "",
                        input.source()));
        calculation.steps().stream()
                .filter(step -> step.term().topic().equals(Topic.INPUTS))
                .forEach(this::step);
        List<String> utilisations = new ArrayList<>();
        for (Passage passage : Passage.of(calculation, true)) {
            Check check = passage.check();
            group(passage.title() + (check == null || check.loadCase().isEmpty() ? "" : ", under " + check.loadCase()));
            passage.steps().forEach(this::step);
            if (check != null) {
                utilisations.add(VALUES + tab.nextRow());
                row(
                        "Utilisation",
                        "",
                        check.action().term().symbol() + " / "
                                + check.capacity().term().symbol(),
                        Content.utilisation(check, this::cell),
                        "",
                        check.citation().toString());
            }
        }
        verdict(calculation, utilisations);
    }

    private void verdict(Calculation calculation, List<String> utilisations) {
        group("Result");
        Content verdict = Content.verdict(calculation.verdict());
        if (!utilisations.isEmpty()) {
            verdict = Content.verdict(calculation, VALUES + tab.nextRow());
            row(
                    "Greatest utilisation",
                    "",
                    "",
                    Content.utilisation(calculation, String.join(",", utilisations)),
                    "",
                    "");
        }
        row("Verdict", "", calculation.reason(), verdict, "", "");
        calculation.texts(Note.Type.CONCLUSION).forEach(text -> remark("Conclusion", text));
        if (!calculation.verdict().isAdverse()) {
            calculation.caveats().forEach(text -> remark("Proviso", text));
        }
    }

    private void remark(String what, String text) {
        row(what, "", text, Content.text(""), "", "");
    }

    private void step(Step step) {
        boolean live = step.origin() == Origin.FORMULA;
        Content value = Content.number(step, Look.of(step.origin()));
        String meaning = step.term().meaning();
        String basis = step.derivation().basis();
        cells.put(step.key(), VALUES + tab.nextRow());
        row(
                Character.toUpperCase(meaning.charAt(0))
                        + meaning.substring(1)
                        + (live && !basis.isEmpty() ? " (" + basis + ")" : ""),
                step.term().symbol(),
                live ? FormulaText.of(Typesetter.symbols(step)) : basis,
                live ? value.computedBy(ExcelFormula.of(step, this::cell)) : value,
                step.term().unit().printed(),
                (step.origin() == Origin.GIVEN ? "Given in " : "")
                        + step.derivation().citation());
    }

    private String cell(Step step) {
        return Objects.requireNonNull(cells.get(step.key()), step::key);
    }

    private void group(String title) {
        tab.row(Stream.of(title, "", "", "", "", "")
                .map(text -> Content.text(text, Look.GROUP))
                .toList());
    }

    private void row(String what, String symbol, String formula, Content value, String unit, String source) {
        tab.row(List.of(
                Content.text(what),
                Content.text(symbol),
                Content.text(formula),
                value,
                Content.text(unit),
                Content.text(source)));
    }
}
