package org.wythe.host;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wythe.calc.Calculation;
import org.wythe.calc.Note;
import org.wythe.calc.Unused;
import org.wythe.grid.Names;
import org.wythe.grid.Problem;
import org.wythe.results.Results;

/** What a cell function must say beside a verdict. It knows no cell's place, so its words name none. */
final class RowNotes {
    private static final Pattern PLACE =
            Pattern.compile(" \\([A-Z][a-z ]+![A-Z]+\\d+\\)| in [A-Z][a-z ]+![A-Z]+\\d+|[A-Z][a-z ]+![A-Z]+\\d+: ");

    private RowNotes() {}

    /** The caveats, the inputs that were replaced, and any doubt about how the row was read. */
    static List<String> of(Results results, Calculation calculation) {
        List<String> replaced = calculation.unused().stream()
                .filter(cell -> cell.why() == Unused.Why.REPLACED)
                .map(Unused::column)
                .distinct()
                .toList();
        return Stream.of(
                        calculation.caveats().stream(),
                        replaced.isEmpty()
                                ? Stream.<String>empty()
                                : Stream.of(Names.brief(replaced) + " replaced by a given value"),
                        doubts(results, calculation).stream().map(Problem::message))
                .flatMap(notes -> notes)
                .toList();
    }

    /** What was concluded of a wall that fails, each after a semicolon. */
    static String remedies(Calculation calculation) {
        return calculation.verdict().isAdverse()
                ? calculation.texts(Note.Type.CONCLUSION).stream()
                        .map(text -> "; " + text)
                        .collect(Collectors.joining())
                : "";
    }

    /** The reader's warnings that this calculation carries, other than as a caveat. */
    static List<Problem> doubts(Results results, Calculation calculation) {
        List<String> warnings = calculation.notes().stream()
                .filter(note -> note.type() == Note.Type.WARNING && note.brief().isEmpty())
                .map(Note::text)
                .toList();
        return results.problems().stream()
                .filter(problem -> warnings.contains(problem.toString()))
                .toList();
    }

    static String placeless(String text) {
        return PLACE.matcher(text).replaceAll("");
    }
}
