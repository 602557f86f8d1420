package org.wythe.schedule;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wythe.calc.Check;
import org.wythe.calc.Figure;
import org.wythe.calc.Tabulation;

/** Chooses among the ways in which a wall may stand. The steps of all stay, so that their keys are reported. */
final class Ways {
    private Ways() {}

    /** What one way added to a pad. */
    private record Way(
            int place,
            List<Check> checks,
            List<Figure> figures,
            List<Tabulation> tables,
            @Nullable OutsideMethod outside) {
        double utilisation() {
            return outside != null
                    ? Double.NaN
                    : checks.stream().mapToDouble(Check::utilisation).max().orElse(0);
        }

        boolean passes() {
            return utilisation() <= 1;
        }

        boolean beats(Way other) {
            if (other.outside == null) {
                return utilisation() < other.utilisation();
            }
            return passes() || (other.outside.isNoWay() && outside == null);
        }
    }

    static int choose(Pad pad, List<Runnable> ways, boolean firstThatPasses) {
        Way best = work(pad, ways, 0);
        for (int i = 1; i < ways.size() && !(firstThatPasses && best.passes()); i++) {
            Way way = work(pad, ways, i);
            if (way.beats(best)) {
                best = way;
            }
        }
        if (best.outside != null) {
            throw best.outside;
        }
        pad.checks.addAll(best.checks);
        pad.figures.addAll(best.figures);
        pad.tables.addAll(best.tables);
        return best.place;
    }

    private static Way work(Pad pad, List<Runnable> ways, int place) {
        int checks = pad.checks.size();
        int figures = pad.figures.size();
        int tables = pad.tables.size();
        OutsideMethod outside = null;
        try {
            ways.get(place).run();
        } catch (OutsideMethod limit) {
            outside = limit;
        }
        Way way = new Way(place, cut(pad.checks, checks), cut(pad.figures, figures), cut(pad.tables, tables), outside);
        // The choice rests on every way, so what any of them used is used.
        way.checks.forEach(check -> List.of(check.action(), check.capacity()).forEach(step -> pad.relyOn(step.key())));
        return way;
    }

    private static <T> List<T> cut(List<T> list, int from) {
        List<T> tail = List.copyOf(list.subList(from, list.size()));
        list.subList(from, list.size()).clear();
        return tail;
    }
}
