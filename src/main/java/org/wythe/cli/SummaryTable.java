package org.wythe.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.wythe.calc.Note;
import org.wythe.calc.Verdict;
import org.wythe.grid.Names;
import org.wythe.results.Gist;
import org.wythe.results.Member;
import org.wythe.results.Outcome;
import org.wythe.results.Results;
import org.wythe.results.Schedule;
import org.wythe.units.Numbers;

/** The results as a table for a terminal. */
final class SummaryTable {
    private static final int WIDEST = 40;
    private static final int MOST_WARNINGS = 20;
    private static final int UTILISATION = 4;

    private SummaryTable() {}

    static void print(Results results, Terminal terminal) {
        if (results.schedules().isEmpty()) {
            return;
        }
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Sheet", "ID", "Variant", "Verdict", "Utilisation", "Governing check"));
        for (Schedule schedule : results.schedules()) {
            for (Member wall : schedule.members()) {
                wall.outcomes().forEach(outcome -> rows.add(line(wall, outcome)));
            }
        }
        int[] widths = IntStream.range(0, rows.get(0).size() - 1)
                .map(column -> rows.stream()
                        .mapToInt(row -> Math.min(WIDEST, row.get(column).length()))
                        .max()
                        .orElse(0))
                .toArray();
        rows.forEach(row -> terminal.print(aligned(row, widths)));
        terminal.print("");
        terminal.print(results.tally() + ".");
        List<Schedule.Remark> warnings = results.schedules().stream()
                .flatMap(schedule -> schedule.remarks(Note.Type.WARNING).stream()
                        .map(remark -> remark.isOfAll() && results.schedules().size() > 1
                                ? new Schedule.Remark(
                                        remark.text(),
                                        List.of("all of " + schedule.kind().name()))
                                : remark))
                .toList();
        warnings.stream()
                .limit(MOST_WARNINGS)
                .forEach(remark -> terminal.print("Warning (" + Names.brief(remark.makers()) + "): " + remark.text()));
        if (warnings.size() > MOST_WARNINGS) {
            terminal.print("There are " + (warnings.size() - MOST_WARNINGS)
                    + " more warnings, which every other output lists.");
        }
    }

    private static List<String> line(Member wall, Outcome outcome) {
        Gist gist = outcome.gist();
        String reason = gist.verdict() == Verdict.ERROR ? "" : gist.reason();
        String found = gist.findings();
        return List.of(
                wall.key().sheet(),
                wall.id(),
                outcome.variant(),
                gist.verdict().label(),
                Double.isFinite(gist.utilisation()) ? Numbers.utilisation(gist.utilisation()) : "-",
                reason.isEmpty() || found.isEmpty() ? reason + found : reason + "; " + found);
    }

    private static String aligned(List<String> row, int[] widths) {
        StringBuilder line = new StringBuilder();
        for (int column = 0; column < widths.length; column++) {
            String text = row.get(column);
            String padding = " ".repeat(Math.max(0, widths[column] - text.length()));
            line.append(column == UTILISATION ? padding + text : text + padding).append("  ");
        }
        return line.append(row.get(widths.length)).toString().stripTrailing();
    }
}
