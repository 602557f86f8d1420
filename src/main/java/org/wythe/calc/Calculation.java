package org.wythe.calc;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A finished calculation, which never changes. Steps stand in an order in which each follows those that it uses.
 *
 * @param answers the steps that it reports besides its checks
 */
public record Calculation(
        List<Input> inputs,
        List<Step> steps,
        List<Check> checks,
        List<Note> notes,
        List<Figure> figures,
        List<Tabulation> tables,
        List<Step> answers,
        List<Unused> unused) {
    /** Best first. Among equal verdicts the higher utilisation is the worse. */
    public static final Comparator<Calculation> BY_SEVERITY = Comparator.<Calculation>comparingInt(
                    calculation -> calculation.verdict().severity())
            .thenComparingDouble(Calculation::utilisation);

    public Calculation {
        inputs = List.copyOf(inputs);
        steps = List.copyOf(steps);
        checks = List.copyOf(checks);
        notes = List.copyOf(notes);
        figures = List.copyOf(figures);
        tables = List.copyOf(tables);
        answers = List.copyOf(answers);
        unused = List.copyOf(unused);
    }

    /** A calculation that could not be made. It keeps no numbers, since none can be trusted. */
    public static Calculation error(List<String> reasons) {
        List<Note> notes =
                reasons.stream().map(text -> new Note(Note.Type.ERROR, text)).toList();
        return new Calculation(List.of(), List.of(), List.of(), notes, List.of(), List.of(), List.of(), List.of());
    }

    public Verdict verdict() {
        if (has(Note.Type.ERROR)) {
            return Verdict.ERROR;
        }
        if (has(Note.Type.OUTSIDE_METHOD)) {
            return Verdict.OUTSIDE_METHOD;
        }
        return governing().map(Check::verdict).orElse(Verdict.COMPUTED);
    }

    /** The check with the highest utilisation. None governs a calculation that stopped part of the way. */
    public Optional<Check> governing() {
        if (has(Note.Type.ERROR) || has(Note.Type.OUTSIDE_METHOD)) {
            return Optional.empty();
        }
        return checks.stream().max(Comparator.comparingDouble(Check::utilisation));
    }

    /** The worst check of strength, where a limit on size governs and so hides it. */
    public Optional<Check> strengthBehindLimit() {
        return governing()
                .filter(Check::isLimitOnSize)
                .flatMap(limit -> checks.stream()
                        .filter(check -> !check.isLimitOnSize())
                        .max(Comparator.comparingDouble(Check::utilisation)));
    }

    /** NaN when no check governs. */
    public double utilisation() {
        return governing().map(Check::utilisation).orElse(Double.NaN);
    }

    /** The governing check's name, or why there is none. */
    public String reason() {
        List<String> stops = new ArrayList<>(texts(Note.Type.ERROR));
        stops.addAll(texts(Note.Type.OUTSIDE_METHOD));
        return governing().map(Check::name).orElse(String.join(" ", stops));
    }

    public Optional<Step> step(String key) {
        return steps.stream().filter(step -> step.key().equals(key)).findFirst();
    }

    /** Whether a step is an answer, to be shown with the verdict. */
    public static boolean isFinding(Step step) {
        return step.term().topic().part() == Part.RESULTS;
    }

    public List<Step> findings() {
        return steps.stream().filter(Calculation::isFinding).toList();
    }

    /** The findings and conclusions, as "H_max = 3.1 m", or "". */
    public String findingsText() {
        return Stream.concat(findings().stream().map(Step::toString), texts(Note.Type.CONCLUSION).stream())
                .collect(Collectors.joining(", "));
    }

    /** With more notes, and with the cells that played no part. */
    public Calculation with(List<Note> more, List<Unused> cells) {
        return new Calculation(
                inputs,
                steps,
                checks,
                Stream.concat(notes.stream(), more.stream()).toList(),
                figures,
                tables,
                answers,
                cells);
    }

    /** The few words of each note that a line of the summary must carry. */
    public List<String> caveats() {
        return notes.stream()
                .map(Note::brief)
                .filter(brief -> !brief.isEmpty())
                .distinct()
                .toList();
    }

    /** Some steps and all that they need, in working order. */
    public List<Step> leadingTo(Collection<Step> ends) {
        Set<String> keys = new HashSet<>();
        ends.forEach(step -> step.trace(keys));
        return steps.stream().filter(step -> keys.contains(step.key())).toList();
    }

    /** The steps that rest on a value which the engineer must confirm against the standard. */
    public List<Step> unconfirmed() {
        return steps.stream()
                .filter(step -> step.derivation().citation().unconfirmed())
                .toList();
    }

    /** The program's own rules count among the assumptions. */
    public List<String> texts(Note.Type type) {
        return notes.stream()
                .filter(note ->
                        note.type() == type || (type == Note.Type.ASSUMPTION && note.type() == Note.Type.OWN_RULE))
                .map(Note::text)
                .toList();
    }

    private boolean has(Note.Type type) {
        for (Note note : notes) {
            if (note.type() == type) {
                return true;
            }
        }
        return false;
    }
}
