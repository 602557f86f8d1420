package org.wythe.engine;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.wythe.calc.Calculation;
import org.wythe.calc.Note;
import org.wythe.calc.Term;
import org.wythe.calc.Topic;
import org.wythe.results.Member;
import org.wythe.results.Outcome;
import org.wythe.results.Results;
import org.wythe.results.Schedule;
import org.wythe.units.Numbers;

/** The results as CSV: a line for each calculation, and a column for each result that any of them has. */
public final class CsvResults {
    private static final List<String> LEADING =
            List.of("sheet", "id", "variant", "verdict", "utilisation", "reason", "warnings");

    private CsvResults() {}

    public static void write(Results results, Writer out) throws IOException {
        List<String> headers = results.schedules().stream()
                .flatMap(schedule -> schedule.terms().stream())
                .filter(term -> !term.topic().equals(Topic.INPUTS))
                .map(Term::header)
                .distinct()
                .toList();
        CSVPrinter csv = new CSVPrinter(out, CSVFormat.RFC4180);
        csv.printRecord(Stream.concat(LEADING.stream(), headers.stream()).toList());
        for (Schedule schedule : results.schedules()) {
            for (Member wall : schedule.members()) {
                for (Outcome outcome : wall.outcomes()) {
                    csv.printRecord(line(wall, outcome, headers));
                }
            }
        }
        csv.flush();
    }

    private static List<String> line(Member wall, Outcome outcome, List<String> headers) {
        Calculation calculation = outcome.calculation();
        List<String> cells = new ArrayList<>(List.of(
                inert(wall.key().sheet()),
                inert(wall.id()),
                inert(outcome.variant()),
                calculation.verdict().key(),
                Double.isFinite(calculation.utilisation()) ? Numbers.exact(calculation.utilisation()) : "",
                inert(calculation.reason()),
                inert(String.join(" ", calculation.texts(Note.Type.WARNING)))));
        Map<String, String> values = new HashMap<>();
        calculation
                .steps()
                .forEach(step -> values.put(
                        step.term().header(), Numbers.exact(step.quantity().number())));
        headers.forEach(header -> cells.add(values.getOrDefault(header, "")));
        return cells;
    }

    /** A spreadsheet would run text that starts like a formula. */
    static String inert(String text) {
        return !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }
}
