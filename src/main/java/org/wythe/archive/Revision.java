package org.wythe.archive;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wythe.calc.Calculation;
import org.wythe.calc.Input;
import org.wythe.calc.Origin;
import org.wythe.calc.Verdict;
import org.wythe.results.Changes;
import org.wythe.results.Changes.Change;
import org.wythe.results.Member;
import org.wythe.results.Preamble;
import org.wythe.results.Project;
import org.wythe.results.Results;
import org.wythe.results.Schedule;
import org.wythe.schedule.Column;
import org.wythe.schedule.Kind;
import org.wythe.units.Numbers;

/**
 * One state of a job.
 *
 * @param results as its inputs give them today
 * @param recorded as they were issued
 */
public record Revision(String file, Results results, Recorded recorded) {
    /** One calculation, as its inputs give it today. */
    record Worked(Kind kind, String description, Calculation calculation) {
        Map<String, Input> inputs() {
            Map<String, Input> byName = new LinkedHashMap<>();
            calculation.inputs().forEach(input -> byName.put(input.name(), input));
            return byName;
        }
    }

    /** The walls added and removed, the inputs changed, and the verdicts and utilisations that moved. */
    public Changes since(Revision old) {
        List<Change> changes = new ArrayList<>(project(old.results.project(), results.project()));
        Map<Recorded.Key, Worked> before = old.worked();
        Map<Recorded.Key, Worked> after = worked();
        for (Recorded.Key key : Recorded.union(
                recorded.entries().keySet(), old.recorded.entries().keySet())) {
            Recorded.Entry was = old.recorded.entries().get(key);
            Recorded.Entry now = recorded.entries().get(key);
            if (was == null || now == null) {
                changes.add(new Change(
                        key.toString(),
                        was == null ? "Added" : "Removed",
                        was == null ? "" : was.label(),
                        now == null ? "" : now.label()));
                continue;
            }
            if (before.containsKey(key) && after.containsKey(key)) {
                inputs(key.toString(), before.get(key), after.get(key), changes);
            }
            results(key.toString(), was, now, changes);
        }
        String revision = old.results.project().get(Project.Field.REVISION);
        return new Changes(
                old.file + (revision.isEmpty() ? "" : ", revision " + revision) + ", whose inputs are "
                        + old.results.fingerprint(),
                changes);
    }

    private static List<Change> project(Project was, Project now) {
        List<Change> changes = new ArrayList<>();
        Stream.of(Project.Field.values())
                .forEach(field -> add(changes, Project.SHEET, field.label(), was.get(field), now.get(field)));
        List<Preamble.Paragraph> old = was.preamble().notes();
        List<Preamble.Paragraph> notes = now.preamble().notes();
        old.stream()
                .filter(note -> !notes.contains(note))
                .forEach(note -> changes.add(
                        new Change(Preamble.NOTES, "Removed", (note.heading() + " " + note.text()).strip(), "")));
        notes.stream()
                .filter(note -> !old.contains(note))
                .forEach(note -> changes.add(
                        new Change(Preamble.NOTES, "Added", "", (note.heading() + " " + note.text()).strip())));
        return changes;
    }

    private static void inputs(String where, Worked was, Worked now, List<Change> changes) {
        add(changes, where, Column.DESCRIPTION.name(), was.description, now.description);
        // A row in error keeps no inputs. Its message says what is wrong with them.
        if (was.calculation.verdict() == Verdict.ERROR || now.calculation.verdict() == Verdict.ERROR) {
            return;
        }
        Map<String, Input> were = was.inputs();
        Map<String, Input> are = now.inputs();
        for (String name : Recorded.union(are.keySet(), were.keySet())) {
            Input one = were.get(name);
            Input other = are.get(name);
            boolean typed = Stream.of(one, other).anyMatch(input -> input != null && input.origin() != Origin.DEFAULT);
            if (typed && (one == null || other == null || !isSame(one, other))) {
                changes.add(new Change(where, name, shown(one), shown(other)));
            }
        }
    }

    /** 2.4 m is the same as 2400 mm. */
    private static boolean isSame(Input one, Input other) {
        return one.typed().equalsIgnoreCase(other.typed())
                || (one.numeric() && Math.abs(one.value() - other.value()) <= 1e-12 * Math.abs(one.value()));
    }

    private static String shown(@Nullable Input input) {
        return input == null
                ? ""
                : input.typed()
                        + (input.place().isEmpty() ? " (" + input.origin().label() + ")" : "");
    }

    private static void results(String where, Recorded.Entry was, Recorded.Entry now, List<Change> changes) {
        add(changes, where, Changes.VERDICT, was.label(), now.label());
        if (!Recorded.agree(was.utilisation(), now.utilisation())) {
            changes.add(
                    new Change(where, Recorded.UTILISATION, figures(was.utilisation()), figures(now.utilisation())));
        }
        add(changes, where, Double.isNaN(now.utilisation()) ? "Reason" : "Governing check", was.reason(), now.reason());
    }

    private static String figures(double utilisation) {
        return Double.isNaN(utilisation)
                ? ""
                : Numbers.fixed(utilisation, Math.max(3, Numbers.utilisationDecimals(utilisation)));
    }

    private static void add(List<Change> changes, String where, String what, String before, String after) {
        if (!before.equals(after)) {
            changes.add(new Change(where, what, before, after));
        }
    }

    Map<Recorded.Key, Worked> worked() {
        Map<Recorded.Key, Worked> all = new HashMap<>();
        Recorded.Keys keys = new Recorded.Keys();
        for (Schedule schedule : results.schedules()) {
            for (Member wall : schedule.members()) {
                wall.outcomes()
                        .forEach(outcome -> all.put(
                                keys.next(wall.key().sheet(), wall.id(), outcome.variant()),
                                new Worked(schedule.kind(), wall.description(), outcome.calculation())));
            }
        }
        return all;
    }
}
