package org.wythe.method.shared;

import static org.wythe.calc.Citation.GEOMETRY;
import static org.wythe.calc.Expr.max;
import static org.wythe.calc.Expr.of;
import static org.wythe.schedule.Home.SCHEDULE;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.MM;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.wythe.calc.Calculation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Origin;
import org.wythe.calc.Step;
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
                    "Beam width", "b_f", MM, 20, 2000, "width of the beam's flange, along the wall")
            .advising("For the depth of a padstone.");
    static final NumberColumn LEAST =
            result(Search.SEARCHES, "l_b_min", "l_b,min", MM, 20, 5000, "least length of bearing that passes");
    static final NumberColumn DEEP = result(
            Search.SEARCHES, "d_padstone", "d_b", MM, 0, 5000, "depth of padstone that spreads the load to it at 45°");

    public static List<Column> columns() {
        return Column.all(
                List.of(BEAM),
                Scope.each(
                        Bearing.ALL.stream().skip(1).map(Bearing.Columns::scope).toList(), List.of(LEAST, DEEP)));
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
            record(w, lengths[0]);
            for (int i = 0; i < lengths.length && lengths.length > 1; i++) {
                shorten(bearings, lengths, i);
                if (bearings.get(i).number() > 0) {
                    record(w.in(bearings.get(i).scope()), lengths[i]);
                }
            }
        }
        for (int i = 0; i < lengths.length; i++) {
            if (!w.has(bearings.get(i).along())) {
                w.found(bearings.get(i).along(), found(lengths[i]));
            }
        }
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

    private static void record(Working w, int length) {
        Step least = w.found(
                LEAST,
                found(length)
                        .because(
                                length == SHORTEST
                                        ? "No shorter bearing is tried."
                                        : "At " + STEP + " mm less it fails."));
        if (w.has(BEAM)) {
            w.step(DEEP, () -> GEOMETRY.formula(max(least.minus(w.input(BEAM)).over(2), of(0, MM))));
            if (least.exceeds(w.input(BEAM))) {
                w.notChecked("The padstone's own strength.");
            } else {
                w.assume("A beam that is wider than the least length of bearing needs no padstone.");
            }
        }
    }

    private static Derivation found(int length) {
        return Derivation.stated(Origin.SEARCH, Quantity.of(length, MM), "Search");
    }
}
