package org.wythe.method.shared;

import static org.wythe.calc.Citation.GEOMETRY;
import static org.wythe.calc.Expr.max;
import static org.wythe.calc.Expr.of;
import static org.wythe.schedule.Home.SCHEDULE;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.MM;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wythe.calc.Calculation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.calc.Verdict;
import org.wythe.schedule.Column;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Scope;
import org.wythe.schedule.Setting;
import org.wythe.schedule.Working;
import org.wythe.units.Quantity;

/**
 * Finds the shortest bearings that pass, in steps of 5 mm, and the depth of padstone that spreads a beam's load over
 * them.
 */
public record Padstones(Working w, Consumer<Working> checks) {
    private static final int STEP = 5;
    private static final int SHORTEST = 90;

    static final NumberColumn BEAM = SCHEDULE.number(
                    "Beam width", "b_beam", MM, 20, 2000, "width of the beam's flange, along the wall")
            .advising("For the depth of a padstone.");
    static final NumberColumn LEAST =
            result(Search.SEARCHES, "l_b_min", "l_b,min", MM, 20, 5000, "least length of bearing that passes");
    /** These are said in words or tabulated, since they would crowd the line of the summary. */
    private static final Topic EACH = new Topic(Part.CAPACITY, "Padstones");

    static final NumberColumn DEEP =
            result(EACH, "d_padstone", "d_b", MM, 0, 5000, "depth of padstone that spreads the load to it at 45°");

    public static List<Column> columns() {
        return Column.all(
                List.of(BEAM),
                Scope.each(Bearing.ALL.stream().skip(1).map(Padstones::scope).toList(), List.of(LEAST, DEEP)));
    }

    /** Finds one length that serves every bearing, and then shortens each in turn. */
    public void search() {
        List<Bearing.Columns> bearings = Bearing.entered(w);
        if (bearings.isEmpty()) {
            throw w.lacks(Bearing.ALL.get(1).load(), "A search for a bearing's length needs its load. Enter it.");
        }
        int[] lengths = new int[bearings.size()];
        Arrays.fill(lengths, SHORTEST);
        Calculation trial = attempt(bearings, lengths);
        // An error means that a bearing has run off the wall or into the next.
        while (trial.verdict() != Verdict.SUITABLE
                && trial.verdict() != Verdict.ERROR
                && lengths[0] < LEAST.range().greatest()) {
            Arrays.fill(lengths, lengths[0] + STEP);
            trial = attempt(bearings, lengths);
        }
        if (trial.verdict() != Verdict.SUITABLE) {
            Arrays.fill(lengths, SHORTEST);
            Search.refuse(w, "No length of bearing was found that passes.");
        } else {
            String padstone = record(w, lengths[0]).stream()
                    .skip(1)
                    .filter(depth -> depth.value() > 0)
                    .map(depth -> "on a padstone " + depth.shown() + " deep")
                    .findFirst()
                    .orElse("");
            String where = (padstone + (lengths.length > 1 ? " under every bearing" : "")).strip();
            if (!where.isEmpty()) {
                w.conclude(where);
            }
            if (lengths.length > 1) {
                shortenEach(bearings, lengths);
            }
        }
        for (int i = 0; i < lengths.length; i++) {
            if (!w.has(bearings.get(i).along())) {
                w.found(bearings.get(i).along(), found(lengths[i]));
            }
        }
    }

    private static Scope scope(Bearing.Columns bearing) {
        return bearing.scope().under(EACH);
    }

    private void shortenEach(List<Bearing.Columns> bearings, int[] lengths) {
        List<List<String>> rows = new ArrayList<>();
        for (int i = 0; i < lengths.length; i++) {
            shorten(bearings, lengths, i);
            Bearing.Columns bearing = bearings.get(i);
            if (bearing.number() > 0) {
                rows.add(Stream.concat(
                                Stream.of("Bearing " + bearing.number()),
                                record(w.in(scope(bearing)), lengths[i]).stream()
                                        .map(Step::shown))
                        .toList());
            }
        }

        w.table(
                Part.RESULTS,
                "the least that each bearing needs.",
                w.has(BEAM) ? List.of("Padstone", "Length", "Depth") : List.of("Padstone", "Length"),
                rows);
    }

    private void shorten(List<Bearing.Columns> bearings, int[] lengths, int which) {
        do {
            lengths[which] -= STEP;
        } while (lengths[which] >= SHORTEST && attempt(bearings, lengths).verdict() == Verdict.SUITABLE);
        lengths[which] += STEP;
    }

    private Calculation attempt(List<Bearing.Columns> bearings, int[] lengths) {
        return w.trial(
                IntStream.range(0, lengths.length)
                        .mapToObj(i -> Setting.of(bearings.get(i).along(), Quantity.of(lengths[i], MM)))
                        .toList(),
                checks);
    }

    /** Gives the length, and the depth if the beam's width is known. */
    private static List<Step> record(Working w, int length) {
        Step least = w.found(
                LEAST,
                found(length)
                        .because(
                                length == SHORTEST
                                        ? "No shorter bearing is tried."
                                        : "At " + STEP + " mm less it fails."));
        w.answer(least);
        if (!w.has(BEAM)) {
            return List.of(least);
        }
        if (least.exceeds(w.input(BEAM))) {
            w.notChecked("The padstone's own strength.");
        } else {
            w.assume("A beam that is wider than the least length of bearing needs no padstone.");
        }
        return List.of(
                least,
                w.answer(w.step(
                        DEEP,
                        () -> GEOMETRY.formula(max(least.minus(w.input(BEAM)).over(2), of(0, MM))))));
    }

    private static Derivation found(int length) {
        return Derivation.searched(Quantity.of(length, MM));
    }
}
