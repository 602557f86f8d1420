package org.wythe.results;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wythe.calc.Calculation;
import org.wythe.calc.Input;
import org.wythe.calc.Note;
import org.wythe.calc.Verdict;
import org.wythe.schedule.Kind;

/**
 * What a table of verdicts, and the warnings that span rows, need of a calculation. It is a small part of the whole.
 *
 * @param shared the inputs that other calculations may read too: those from another sheet, or read by a standard
 * @param standards by which its inputs were read, by their names
 */
public record Gist(
        Verdict verdict,
        double utilisation,
        String reason,
        String findings,
        List<String> warnings,
        List<Input> shared,
        Map<String, String> standards) {

    /** Of a row on some sheet. */
    public static Gist of(Calculation calculation, Kind kind, String sheet) {
        Map<String, String> standards = kind.standards(calculation);
        String own = sheet + "!";
        return new Gist(
                calculation.verdict(),
                calculation.utilisation(),
                calculation.reason(),
                calculation.findingsText(),
                calculation.texts(Note.Type.WARNING),
                calculation.inputs().stream()
                        .filter(input -> !input.place().isEmpty())
                        .filter(input -> !input.place().startsWith(own) || standards.containsKey(input.name()))
                        .toList(),
                standards);
    }

    Gist with(List<Note> more) {
        List<String> all =
                Stream.concat(warnings.stream(), more.stream().map(Note::text)).toList();
        return new Gist(verdict, utilisation, reason, findings, all, shared, standards);
    }
}
