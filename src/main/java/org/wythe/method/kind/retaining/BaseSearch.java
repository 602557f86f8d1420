package org.wythe.method.kind.retaining;

import static org.wythe.units.Unit.MM;

import java.util.Locale;
import java.util.Set;
import org.wythe.calc.Calculation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Topic;
import org.wythe.calc.Verdict;
import org.wythe.method.shared.Search;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;
import org.wythe.units.Quantity;

/** Finds the least toe or heel that passes. Each is tried in turn, as a longer one may bend too much. */
record BaseSearch(Working w, NumberColumn size, NumberColumn result) {
    private static final int STEP = 50;
    static final NumberColumn HEEL = NumberColumn.result(
            Search.SEARCHES, "heel_min", "b_h,min", MM, 0, 6000, "least heel at which this wall passes");
    static final NumberColumn TOE = NumberColumn.result(
            Search.SEARCHES, "toe_min", "b_t,min", MM, 0, 6000, "least toe at which this wall passes");
    private static final Set<Topic> OF_THE_BASE =
            Set.of(Weights.TOPIC, Resultant.TOPIC, Stability.TOPIC, Contact.TOPIC, Base.EFFECTS);

    void run() {
        if (w.isProbe()) {
            workAt(0);
        } else if (w.hasAny(column -> column instanceof NumberColumn number
                && (OF_THE_BASE.contains(number.term().topic()) || number.equals(Groundwater.UPLIFT)))) {
            w.warn("No search was made: a weight, force or pressure is given, and it would not change with the "
                    + size.name() + ".");
        } else {
            search();
        }
    }

    private void search() {
        int nearest = 0;
        Calculation best = attempt(0);
        String shorter = "It needs none.";
        for (int length = STEP;
                best.verdict() != Verdict.SUITABLE
                        && !best.verdict().isStop()
                        && length <= size.range().greatest();
                length += STEP) {
            Calculation trial = attempt(length);
            if (Calculation.BY_SEVERITY.compare(trial, best) < 0) {
                best = trial;
                nearest = length;
            }
        }
        if (best.verdict() == Verdict.SUITABLE) {
            w.found(
                    result,
                    stated(nearest)
                            .because(
                                    nearest == 0
                                            ? shorter
                                            : "At " + STEP + " mm less it is stopped by: "
                                                    + attempt(nearest - STEP).reason() + "."));
        } else {
            Search.refuse(
                    w,
                    "No " + size.name().toLowerCase(Locale.ROOT) + " was found that passes. At best, with "
                            + Quantity.of(nearest, MM) + ", it is stopped by: " + best.reason() + ".");
        }
        workAt(nearest);
    }

    private void workAt(int length) {
        if (!w.has(size)) {
            w.found(size, stated(length));
        }
    }

    private Calculation attempt(int length) {
        return w.trial(size, Quantity.of(length, MM), Checks::make);
    }

    private static Derivation stated(int length) {
        return Derivation.searched(Quantity.of(length, MM));
    }
}
