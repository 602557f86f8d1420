package org.wythe.workbook.tabs;

import java.util.ArrayList;
import java.util.List;
import org.wythe.calc.Calculation;
import org.wythe.calc.Note;
import org.wythe.results.Member;
import org.wythe.results.Outcome;
import org.wythe.results.Project;
import org.wythe.results.Results;
import org.wythe.results.Schedule;
import org.wythe.units.Numbers;

/** A line for each calculation: its verdict, what governs it and what to look out for. */
final class SummaryTab {
    private SummaryTab() {}

    static Tab of(String name, Results results, Snapshot snapshot, String version) {
        TabBuilder tab = new TabBuilder();
        String project = results.project().get(Project.Field.PROJECT);
        tab.line(project.isEmpty() ? "Summary" : project, Look.TITLE);
        tab.line(results.tally() + ". Wythe " + version + ", inputs " + results.fingerprint() + ".", Look.NOTE);
        tab.row(List.of(snapshot.alarm()));
        tab.headers(
                List.of("Schedule", "ID", "Variant", "Verdict", "Utilisation", "Governing check", "Found", "Warnings"));
        tab.freeze();
        int first = tab.nextRow();
        for (Schedule schedule : results.schedules()) {
            for (Member wall : schedule.members()) {
                wall.outcomes().forEach(outcome -> tab.row(line(schedule, wall, outcome)));
            }
        }
        String bars = tab.nextRow() == first ? "" : "E" + first + ":E" + (tab.nextRow() - 1);
        return tab.finish(name, Tab.Use.RESULTS, bars);
    }

    private static List<Content> line(Schedule schedule, Member wall, Outcome outcome) {
        Calculation calculation = outcome.calculation();
        int warnings = calculation.texts(Note.Type.WARNING).size();
        List<String> cautions = new ArrayList<>(calculation.verdict().isAdverse() ? List.of() : calculation.caveats());
        if (warnings > 0) {
            cautions.add(warnings + " on the results sheet");
        }
        return List.of(
                Content.text(schedule.kind().name()),
                Content.link(wall),
                Content.text(outcome.variant()),
                Content.verdict(calculation.verdict()),
                Content.utilisation(calculation.utilisation(), Look.NUMBER),
                Content.text(calculation.reason()
                        + calculation
                                .strengthBehindLimit()
                                .map(check -> ". Strength: " + Numbers.utilisation(check.utilisation()) + " ("
                                        + check.name() + ")")
                                .orElse("")),
                Content.text(calculation.findingsText()),
                Content.text(String.join("; ", cautions)));
    }
}
