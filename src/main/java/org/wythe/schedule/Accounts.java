package org.wythe.schedule;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wythe.calc.Calculation;
import org.wythe.calc.Note;
import org.wythe.calc.Origin;
import org.wythe.calc.Unused;
import org.wythe.calc.Unused.Why;
import org.wythe.calc.Verdict;
import org.wythe.grid.Names;

/** Accounts for every filled cell of a row: it is used, or else it is listed with the reason and what follows. */
final class Accounts {
    private final Pad pad;
    private final List<Unused> unused = new ArrayList<>();
    private final List<Note> notes = new ArrayList<>();
    private final Map<NumberColumn, Set<String>> askedFor = new HashMap<>();
    private final Map<NumberColumn, List<Unused>> replaced = new LinkedHashMap<>();

    private Accounts(Pad pad) {
        this.pad = pad;
    }

    /** The calculation, with its unused cells. One that stopped part of the way cannot say what it would have used. */
    static Calculation settle(Pad pad) {
        Calculation calculation = pad.calculation();
        Accounts accounts = new Accounts(pad);
        if (calculation.verdict() != Verdict.OUTSIDE_METHOD) {
            Set<String> used = accounts.used(calculation);
            pad.row.filled().values().stream()
                    .filter(cell -> !(cell.column() instanceof TextColumn))
                    .filter(cell -> !accounts.isUsed(cell.column(), used))
                    .forEach(cell -> accounts.judge(cell, calculation));
        }
        pad.row.strays().forEach(stray -> accounts.judge(stray, calculation));
        accounts.conclude();
        return calculation.with(accounts.notes, accounts.unused);
    }

    /** Reading a choice counts as using it, unless the method says otherwise. */
    private boolean isUsed(Column column, Set<String> used) {
        return used.contains(pad.takenAs.getOrDefault(column.name(), column.key()))
                && !(column instanceof ChoiceColumn && pad.excuses.containsKey(column.name()));
    }

    private Set<String> used(Calculation calculation) {
        List<String> ends = new ArrayList<>(pad.trace.decisive());
        calculation.answers().forEach(step -> ends.add(step.key()));
        calculation
                .checks()
                .forEach(check -> ends.addAll(
                        List.of(check.action().key(), check.capacity().key())));
        return pad.trace.behind(ends, pad.steps);
    }

    private void judge(Row.Stray stray, Calculation calculation) {
        Row.Filled foreign = stray.foreign();
        if (foreign == null) {
            unused.add(new Unused(
                    Row.place(stray.cell()), stray.header(), stray.cell().text(), stray.why(), stray.reason()));
        } else {
            judge(foreign, calculation);
        }
    }

    private void judge(Row.Filled cell, Calculation calculation) {
        Column column = cell.column();
        String excuse = pad.excuses.get(column.name());
        Optional<NumberColumn> given = excuse == null ? replacer(column) : Optional.empty();
        if (excuse != null) {
            list(cell, Why.NOT_NEEDED, excuse);
        } else if (given.isPresent()) {
            replaced.computeIfAbsent(given.get(), key -> new ArrayList<>())
                    .add(list(cell, Why.REPLACED, given.get().name() + " is given in its place."));
        } else if (column.stake().harms(cell)) {
            list(cell, Why.NOT_COVERED, "It could harm the wall, and this calculation cannot take it into account.");
        } else {
            list(
                    cell,
                    Why.NOT_NEEDED,
                    column.stake().adverse() ? "It does no harm." : "No check or answer of this wall depends on it.");
            Choice choice = cell.choice();
            calculation
                    .step(column.stake().counterpart())
                    .filter(step -> choice == null || !choice.isTypical())
                    .filter(step -> step.origin() != Origin.INPUT && step.origin() != Origin.GIVEN)
                    .ifPresent(step -> notes.add(new Note(
                            Note.Type.WARNING,
                            column.name() + " in " + cell.cell().place()
                                    + " belongs to another standard, and was not used. " + step.key()
                                    + " was not entered, and is taken as " + step.quantity() + ".",
                            Row.place(cell.cell()),
                            choice == null ? "" : step.key() + " is assumed")));
        }
    }

    private Optional<NumberColumn> replacer(Column column) {
        Action action = column.stake().describes();
        List<NumberColumn> givens = pad.skipped.keySet().stream()
                .filter(given -> !given.name().equals(column.name()))
                .toList();
        return givens.stream()
                .filter(given -> action != null && given.stake().replaces().contains(action))
                .findFirst()
                .or(() -> givens.stream()
                        .filter(given ->
                                askedFor.computeIfAbsent(given, pad::replacedBy).contains(column.key()))
                        .findFirst());
    }

    private Unused list(Row.Filled cell, Why why, String reason) {
        Unused entry = new Unused(Row.place(cell.cell()), cell.column().name(), cell.typed(), why, reason);
        unused.add(entry);
        return entry;
    }

    private void conclude() {
        replaced.forEach((given, cells) -> notes.add(new Note(
                Note.Type.WARNING,
                given.name() + " is given, in place of " + named(cells) + ".",
                Row.place(pad.row.locate(given).orElseThrow()),
                "")));
        List<Unused> adverse = those(Why.NOT_COVERED);
        if (!adverse.isEmpty()) {
            notes.add(new Note(
                    Note.Type.OUTSIDE_METHOD,
                    "This calculation of " + pad.kind.name() + " cannot take into account " + named(adverse)
                            + ". Check the wall on a sheet that does, or check that separately and list the"
                            + " header under Ignore.",
                    adverse.get(0).place(),
                    ""));
        }
        List<Unused> leftOut = those(Why.LEFT_OUT);
        if (!leftOut.isEmpty()) {
            notes.add(new Note(
                    Note.Type.ASSUMPTION,
                    "Left out by the engineer: " + named(leftOut) + ".",
                    leftOut.get(0).place(),
                    Names.brief(leftOut.stream().map(Unused::column).distinct().toList()) + " left out"));
        }
    }

    private List<Unused> those(Why why) {
        return unused.stream().filter(cell -> cell.why() == why).toList();
    }

    private static String named(List<Unused> cells) {
        return Names.brief(cells.stream()
                .map(cell -> cell.column() + " (" + cell.place() + ")")
                .toList());
    }
}
