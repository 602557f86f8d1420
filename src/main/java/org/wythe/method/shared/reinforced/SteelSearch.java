package org.wythe.method.shared.reinforced;

import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.MM;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wythe.calc.Calculation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Verdict;
import org.wythe.method.shared.Code;
import org.wythe.method.shared.Search;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Setting;
import org.wythe.schedule.Working;
import org.wythe.units.Quantity;

/** Finds the lightest of the usual bars that pass, at multiples of a block's core. */
public record SteelSearch(Working w, Consumer<Working> checks) {
    private static final int MODULE = 200;

    static final NumberColumn DIAMETER =
            result(Search.SEARCHES, "bar_min", "d_b,min", MM, 6, 40, "diameter of the lightest bars that pass");
    static final NumberColumn SPACING =
            result(Search.SEARCHES, "s_bar", "s_max", MM, 100, 6000, "spacing of the lightest bars that pass");

    private record Layout(Quantity diameter, Quantity spacing) {
        double area() {
            return Bars.areaOf(new Expr.Constant(diameter), new Expr.Constant(spacing))
                    .value();
        }
    }

    /** A given area or resistance would not change with the bars, so any answer would be false. */
    public void run() {
        Stream.of(Bars.AREA, ReinforcedSection.COUNTED, ReinforcedSection.M_RD)
                .filter(w::has)
                .findFirst()
                .ifPresentOrElse(
                        given -> w.warn(
                                given,
                                "No search was made: " + given.name()
                                        + " is given, so it would not change with the bars."),
                        this::search);
    }

    private void search() {
        List<Layout> layouts = layouts();
        Layout heaviest = layouts.get(layouts.size() - 1);
        Optional<Layout> found = w.isProbe()
                ? Optional.of(layouts.get(0))
                : layouts.stream()
                        .filter(layout -> attempt(layout).verdict() == Verdict.SUITABLE)
                        .findFirst();
        if (found.isPresent()) {
            w.found(
                    DIAMETER,
                    Derivation.searched(found.get().diameter).because("Every lighter layout of the usual bars fails."));
            w.found(SPACING, Derivation.searched(found.get().spacing));
        } else {
            Search.refuse(
                    w,
                    "No bars were found that pass. The heaviest are stopped by: "
                            + attempt(heaviest).reason() + ".");
        }
        if (!w.has(Bars.DIAMETER)) {
            w.found(Bars.DIAMETER, Derivation.searched(found.orElse(heaviest).diameter));
        }
        if (!w.has(Bars.SPACING)) {
            w.found(Bars.SPACING, Derivation.searched(found.orElse(heaviest).spacing));
        }
    }

    /** The lightest first. Where the row gives only one of the two, that is kept. */
    private List<Layout> layouts() {
        boolean australian = w.choice(Code.COLUMN) == Code.AS_3700;
        List<Quantity> diameters = tried(
                Bars.DIAMETER, Bars.SPACING, australian ? IntStream.of(12, 16, 20) : IntStream.of(10, 12, 16, 20, 25));
        List<Quantity> spacings = tried(
                Bars.SPACING,
                Bars.DIAMETER,
                IntStream.rangeClosed(1, australian ? 10 : 3).map(cores -> cores * MODULE));
        return diameters.stream()
                .flatMap(diameter -> spacings.stream().map(spacing -> new Layout(diameter, spacing)))
                .sorted(Comparator.comparingDouble(Layout::area))
                .toList();
    }

    private List<Quantity> tried(NumberColumn column, NumberColumn other, IntStream usual) {
        return w.has(column) && !w.has(other)
                ? List.of(w.input(column).quantity())
                : usual.mapToObj(size -> Quantity.of(size, MM)).toList();
    }

    private Calculation attempt(Layout layout) {
        return w.trial(
                List.of(Setting.of(Bars.DIAMETER, layout.diameter), Setting.of(Bars.SPACING, layout.spacing)), checks);
    }
}
